import binconform.*;
import java.util.*;

public class Adapter {
    static Object decode(byte[] data, Object schema, Map<?, ?> options) {
        if (!Map.of("array", "string").equals(schema)) throw new UnsupportedOperationException("only arrays of strings");
        return new Decoder(data).texts();
    }

    static byte[] encode(Object value, Object schema, Map<?, ?> options) {
        throw new UnsupportedOperationException("it only decodes");
    }

    public static void main(String[] arguments) throws Exception {
        Map<String, Object> hello = Map.of("name", "java", "format", "jsbinary");
        new Server(hello, Set.of(), Adapter::decode, Adapter::encode, IllegalArgumentException.class::isInstance).serve();
    }
}
