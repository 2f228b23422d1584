// For each line "KIND TEXT", prints as hex what the JDK's own classes write.

import java.io.*;
import java.math.*;
import java.util.*;

public class Payloads {
    public static void main(String[] arguments) throws IOException {
        var lines = new BufferedReader(new InputStreamReader(System.in));
        for (String line; (line = lines.readLine()) != null; ) {
            String kind = line.split(" ")[0], text = line.substring(kind.length() + 1);
            var bytes = new ByteArrayOutputStream();
            var out = new DataOutputStream(bytes);
            switch (kind) {
                case "string" -> {
                    var units = new StringBuilder();
                    for (int at = 0; at < text.length(); at += 4) {
                        units.append((char) Integer.parseInt(text, at, at + 4, 16));
                    }
                    out.writeUTF(units.toString());
                }
                case "biginteger" -> out.write(new BigInteger(text).toByteArray());
                case "bigdecimal" -> {
                    var number = new BigDecimal(text);
                    out.writeInt(number.scale());
                    out.write(number.unscaledValue().toByteArray());
                }
                default -> {
                    out.writeLong(UUID.fromString(text).getMostSignificantBits());
                    out.writeLong(UUID.fromString(text).getLeastSignificantBits());
                }
            }
            System.out.println(HexFormat.of().formatHex(bytes.toByteArray()));
        }
    }
}
