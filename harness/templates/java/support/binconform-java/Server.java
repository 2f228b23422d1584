package binconform;

import java.io.*;
import java.lang.management.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.function.Predicate;

/** The binconform protocol for Java 17 and later: requests in, answers out. */
public final class Server {
    public interface Decoder {
        Object decode(byte[] data, Object schema, Map<?, ?> options) throws Exception;
    }

    public interface Encoder {
        byte[] encode(Object value, Object schema, Map<?, ?> options) throws Exception;
    }

    /** What keepDecoder returns. Each call reads one value from its stream. */
    public interface KeptDecoder {
        Object read(Object schema) throws Exception;
    }

    /** What keepEncoder returns. Each call writes one value to its stream. */
    public interface KeptEncoder {
        void write(Object value, Object schema) throws Exception;
    }

    private static final int MAX_CAUSES = 20; // they may form a circle

    private final Map<String, Object> hello;
    private final Set<String> tags;
    private final Decoder decoder;
    private final Encoder encoder;
    private final Predicate<Throwable> isRejection;
    private final History history = new History();
    private final Streams streams = new Streams();
    private OptionalFunction decodeStream, encodeStream, keepDecoder, keepEncoder, isValid;

    public Server(Map<String, Object> hello, Set<String> tags, Decoder decoder, Encoder encoder, Predicate<Throwable> isRejection) {
        this.hello = hello;
        this.tags = tags;
        this.decoder = decoder;
        this.encoder = encoder;
        this.isRejection = isRejection;
    }

    /** The optional functions are those of the class that calls this. */
    public void serve() throws IOException, ReflectiveOperationException {
        Class<?> adapter = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass();
        decodeStream = OptionalFunction.find(adapter, "decodeStream", InputStream.class, Object.class, Map.class);
        encodeStream = OptionalFunction.find(adapter, "encodeStream", Object.class, OutputStream.class, Object.class, Map.class);
        keepDecoder = OptionalFunction.find(adapter, "keepDecoder", InputStream.class, Map.class);
        keepEncoder = OptionalFunction.find(adapter, "keepEncoder", OutputStream.class, Map.class);
        isValid = OptionalFunction.find(adapter, "isValid", byte[].class, Object.class, Map.class);
        var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8), 1 << 16);
        var answers = new FileOutputStream(FileDescriptor.out);
        System.setOut(System.err); // stdout carries only answers
        Coverage coverage = Coverage.open();
        for (String line; (line = requests.readLine()) != null; ) {
            var request = (Map<?, ?>) Json.parse(line);
            line = null; // it may be tens of megabytes
            var answer = new LinkedHashMap<String, Object>();
            if (request.get("op").equals("hello")) {
                answer.put("protocol", 1);
                answer.put("abilities", abilities(coverage != null));
                answer.putAll(hello);
            } else {
                answer.put("id", request.get("id"));
                answer.putAll(answer(request));
                if (coverage != null) coverage.report();
            }
            answers.write(Json.write(answer, new StringBuilder()).append('\n').toString().getBytes(StandardCharsets.UTF_8));
        }
        System.exit(0); // whatever threads the codec has started
    }

    private List<String> abilities(boolean hasCoverage) {
        var abilities = new ArrayList<>(List.of("history", "usage", "strict-streams"));
        if (decodeStream != null || keepDecoder != null) abilities.add("read-stream");
        if (keepDecoder != null) abilities.add("kept-decoder");
        if (encodeStream != null || keepEncoder != null) abilities.add("write-stream");
        if (isValid != null) abilities.add("validate");
        if (hasCoverage) abilities.add("coverage");
        return abilities;
    }

    private Map<String, Object> answer(Map<?, ?> request) {
        boolean isTimed = "seconds".equals(request.get("measure"));
        double began = isTimed ? cpuSeconds() : 0;
        var answer = new LinkedHashMap<String, Object>();
        streams.current = null;
        try {
            answer.putAll(call(request));
        } catch (Throwable error) {
            answer.putAll(failure(error));
        }
        if (streams.current != null && streams.current.isReadForEver()) {
            answer.clear();
            answer.putAll(Map.of("crash", "it reads on past the end of the stream", "hang", true));
        }
        if (streams.current != null) answer.put("position", streams.current.position);
        if (isTimed) answer.put("seconds", cpuSeconds() - began);
        if ("memory".equals(request.get("measure"))) answer.put("memory", memoryInUse());
        return answer;
    }

    private Map<String, Object> call(Map<?, ?> request) throws Throwable {
        Object op = request.get("op");
        if (op.equals("recall")) return history.recall(request);
        if (op.equals("decode")) return Collections.singletonMap("value", ToNotation.of(decode(request)));
        if (!op.equals("encode")) return Map.of("unsupported", "the operation " + op);
        byte[] data = encode(request);
        return Map.of("hex", data == null ? "not bytes, but null" : HexFormat.of().formatHex(data));
    }

    private Object decode(Map<?, ?> request) throws Throwable {
        Object schema = request.get("schema");
        var options = (Map<?, ?>) request.get("options");
        byte[] data = HexFormat.of().parseHex((String) request.remove("hex"));
        if (request.get("stream") instanceof Map<?, ?> script) {
            var source = streams.source(script, data);
            if (keepDecoder == null) return decodeStream.call(source, schema, options);
            if (source.kept == null) source.kept = (KeptDecoder) keepDecoder.call(source, options);
            return source.kept.read(schema);
        }
        if (!History.asks(request, "validate")) {
            return history.hold(request, "result", decoder.decode((byte[]) history.argument(request, data), schema, options));
        }
        if (Boolean.TRUE.equals(isValid.call(data, schema, options))) return true;
        throw new Invalid();
    }

    /** The validator's verdict, which is a refusal whatever isRejection says. */
    private static final class Invalid extends Exception {}

    private byte[] encode(Map<?, ?> request) throws Throwable {
        Object schema = request.get("schema");
        var options = (Map<?, ?>) request.get("options");
        var sink = request.get("stream") instanceof Map<?, ?> script ? streams.sink(script) : null;
        Object value = history.argument(request, new FromNotation(tags).read(request.remove("value")));
        if (sink == null) return history.hold(request, "result", encoder.encode(value, schema, options));
        if (keepEncoder == null) {
            encodeStream.call(value, sink, schema, options);
        } else {
            if (sink.kept == null) sink.kept = (KeptEncoder) keepEncoder.call(sink, options);
            sink.kept.write(value, schema);
        }
        return sink.written.toByteArray();
    }

    private static double cpuSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }

    private static long memoryInUse() {
        System.gc();
        // As of the collection. The figure for now would count the thread's whole allocation buffer.
        var pools = ManagementFactory.getMemoryPoolMXBeans().stream().map(MemoryPoolMXBean::getCollectionUsage);
        return pools.filter(Objects::nonNull).mapToLong(MemoryUsage::getUsed).sum();
    }

    private Map<String, Object> failure(Throwable error) {
        if (error instanceof Invalid) return Map.of("rejected", "isValid is false");
        Throwable cause = error;
        for (int step = 0; step < MAX_CAUSES && cause.getCause() != null; step++) cause = cause.getCause();
        StackTraceElement[] frames = cause.getStackTrace();
        // No `where`, which tells bugs apart: the stack ends at a chance line, and only a JVM's first
        // few OutOfMemoryErrors have one at all.
        if (cause instanceof VirtualMachineError) return Map.of("crash", (cause + "\n" + origin(frames)).strip());
        // The JDK throws this too, at a codec that changes a fixed list, and that is a bug.
        if (error instanceof UnsupportedOperationException && !(frames.length > 0 && isJdk(frames[0]))) {
            return Map.of("unsupported", error.getMessage() == null ? "not implemented" : error.getMessage());
        }
        if (isRejection.test(error)) return Map.of("rejected", error.toString(), "where", origin(frames));
        var classes = new ArrayList<String>(); // for --rejects
        for (Class<?> type = error.getClass(); type != Object.class; type = type.getSuperclass()) classes.add(type.getName());
        return Map.of("error", error.toString(), "where", origin(frames), "classes", classes);
    }

    /** The innermost line that is neither the JDK's nor ours. */
    private static String origin(StackTraceElement[] frames) {
        for (StackTraceElement frame : frames) {
            if (isJdk(frame) || frame.getClassName().startsWith("binconform.")) continue;
            return frame.getFileName() + ":" + frame.getLineNumber() + " in " + frame.getMethodName();
        }
        return "";
    }

    private static boolean isJdk(StackTraceElement frame) {
        String module = String.valueOf(frame.getModuleName());
        return module.startsWith("java.") || module.startsWith("jdk.");
    }
}
