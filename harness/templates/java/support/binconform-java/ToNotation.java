package binconform;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.*;

/** binconform's notation for Java values. What it cannot say is $opaque. */
final class ToNotation {
    private static final long MAX_SAFE_INTEGER = (1L << 53) - 1;
    private static final int MAX_DECIMAL_BITS = 13_000;
    private static final int MAX_DEPTH = 1000;

    private static final class TooDeep extends RuntimeException {}

    private final Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<Object, Integer> labels = new IdentityHashMap<>(); // of what occurs twice
    private int depth;

    static Object of(Object value) {
        var writer = new ToNotation();
        try {
            Object noted = writer.note(value);
            writer.met.clear();
            return writer.labels.isEmpty() ? noted : writer.note(value);
        } catch (TooDeep tooDeep) {
            return Map.of("$opaque", "a value nested too deeply to carry");
        }
    }

    private Object note(Object value) {
        if (value == null || value instanceof Boolean || value instanceof String) return value;
        if (value instanceof byte[] data) return Map.of("$bytes", HexFormat.of().formatHex(data));
        if (value instanceof Optional<?> optional) return optional.map(this::present).orElse(null);
        boolean isList = value instanceof List || value.getClass().isArray();
        if (!isList && !(value instanceof Map) && !(value instanceof Tagged)) return scalar(value);
        if (!met.add(value)) {
            labels.putIfAbsent(value, labels.size() + 1);
            return Map.of("$ref", labels.get(value));
        }
        if (++depth > MAX_DEPTH) throw new TooDeep();
        Object noted;
        if (value instanceof Tagged tagged) {
            noted = Collections.singletonMap(tagged.tag, Tagged.convert(tagged.tag, tagged.content, this::note));
        } else {
            noted = isList ? items(value) : members((Map<?, ?>) value);
        }
        depth--;
        return labels.containsKey(value) ? Map.of("$shared", List.of(labels.get(value), noted)) : noted;
    }

    private Object present(Object content) {
        Object noted = note(content);
        boolean looksAbsent = noted == null || noted instanceof Map<?, ?> map && map.containsKey("$some");
        return looksAbsent ? Collections.singletonMap("$some", noted) : noted;
    }

    private List<Object> items(Object list) {
        var items = new ArrayList<Object>();
        if (list instanceof List<?> elements) for (Object item : elements) items.add(note(item));
        else for (int index = 0; index < Array.getLength(list); index++) items.add(note(Array.get(list, index)));
        return items;
    }

    private Object members(Map<?, ?> map) {
        var names = new HashSet<String>(); // an IdentityHashMap may hold a name twice
        if (map.keySet().stream().allMatch(key -> key instanceof String name && names.add(name))) {
            var members = new LinkedHashMap<String, Object>();
            for (var member : map.entrySet()) {
                String key = (String) member.getKey();
                members.put(key.startsWith("$") ? "$" + key : key, note(member.getValue()));
            }
            return members;
        }
        var pairs = new ArrayList<Object>();
        for (var pair : map.entrySet()) pairs.add(Arrays.asList(note(pair.getKey()), note(pair.getValue())));
        return Map.of("$map", pairs);
    }

    private static Object scalar(Object value) {
        if (value instanceof Long || value instanceof Integer || value instanceof Short || value instanceof Byte) {
            long number = ((Number) value).longValue();
            return -MAX_SAFE_INTEGER <= number && number <= MAX_SAFE_INTEGER ? value : Map.of("$int", "" + number);
        }
        if (value instanceof Double || value instanceof Float) {
            return Map.of("$float", "" + ((Number) value).doubleValue());
        }
        if (value instanceof BigInteger big) {
            if (big.bitLength() <= MAX_DECIMAL_BITS) return Map.of("$int", big.toString());
            return Map.of("$int", (big.signum() < 0 ? "-0x" : "0x") + HexFormat.of().formatHex(big.abs().toByteArray()));
        }
        if (value instanceof BigDecimal) return Map.of("$decimal", value.toString());
        if (value instanceof UUID) return Map.of("$uuid", value.toString());
        if (value instanceof Character) return value.toString();
        if (value instanceof Enum<?> constant) return constant.name();
        if (value instanceof Date date) return scalar(date.getTime());
        if (value instanceof Instant instant && instant.getNano() % 1_000_000 == 0) {
            var milliseconds = BigInteger.valueOf(instant.getEpochSecond()).multiply(BigInteger.valueOf(1000));
            return scalar(milliseconds.add(BigInteger.valueOf(instant.getNano() / 1_000_000)));
        }
        return Map.of("$opaque", value.getClass().getName());
    }
}
