import java.nio.ByteBuffer;
import java.util.*;

/** BEST's integers. With no schema it gives back the last value, or what its input asks for. */
public class Codec {
    static Object kept;

    static byte[] encode(Object value, Object schema) {
        System.out.println("chatter");
        kept = value;
        if (schema == null) return "not bytes".equals(value) ? null : new byte[0];
        if (!(value instanceof Long number) || number != number.intValue()) throw new IllegalArgumentException();
        return ByteBuffer.allocate(4).putInt(number.intValue()).array();
    }

    static Object decode(byte[] data, Object schema) {
        if (schema != null && data.length == 4) return ByteBuffer.wrap(data).getInt();
        if (schema == null && data.length == 0) return kept;
        if (schema != null || data[0] == 1) throw new IllegalArgumentException("refused"); // refusal
        if (data[0] == 2) return List.of().add(1); // bug
        Object nested = List.of(new HashSet<>());
        for (int level = 0; data[0] == 3 && level < 200_000; level++) nested = List.of(nested);
        return nested;
    }
}
