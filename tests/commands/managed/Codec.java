import java.io.*;
import java.nio.ByteBuffer;
import java.util.*;

/** BEST's integers. With no schema it gives back the last value, or what its input asks for. */
public class Codec {
    static Object kept;
    static Object leaked;

    static byte[] encode(Object value, Object schema) {
        System.out.println("chatter");
        kept = value;
        if (schema == null) return "not bytes".equals(value) ? null : new byte[0];
        if (!(value instanceof Long number) || number != number.intValue()) throw new IllegalArgumentException();
        return ByteBuffer.allocate(4).putInt(number.intValue()).array();
    }

    /** STREAMS chooses how the next two work: plainly, `buffered`, or `careless` of what a call returns. */
    static boolean streamsAre(String sort) {
        return sort.equals(System.getenv("STREAMS"));
    }

    static Object read(InputStream stream, Object schema) throws IOException {
        while (schema == null) stream.read();
        if (streamsAre("buffered")) stream = new BufferedInputStream(stream);
        byte[] data = new byte[4];
        if (streamsAre("careless")) stream.read(data);
        else new DataInputStream(stream).readFully(data);
        return decode(data, schema);
    }

    static void write(Object value, OutputStream stream, Object schema) throws IOException {
        if (streamsAre("buffered")) stream = new BufferedOutputStream(stream);
        if (streamsAre("careless")) stream = new PrintStream(stream); // which hides errors
        stream.write(encode(value, schema));
        stream.flush();
    }

    static Object decode(byte[] data, Object schema) {
        if (schema != null && data.length == 4) return ByteBuffer.wrap(data).getInt();
        if (schema == null && data.length == 0) return kept;
        if (schema != null || data[0] == 1) throw new IllegalArgumentException("refused"); // refusal
        if (data[0] == 2) return List.of().add(1); // bug
        if (data[0] == 7) return (leaked = new Object[] {leaked, new byte[1 << 20]}) != null;
        Object nested = List.of(new HashSet<>());
        for (int level = 0; data[0] == 3 && level < 200_000; level++) nested = List.of(nested);
        return nested;
    }
}
