package binconform;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.*;

/** Java values from binconform's notation. What cannot be given as it is, is unsupported. */
final class FromNotation {
    private final Set<String> tags;
    private final Map<Object, Object> labelled = new HashMap<>();

    FromNotation(Set<String> tags) {
        this.tags = tags;
    }

    Object read(Object noted) {
        return read(noted, null);
    }

    /** A labelled value is registered while still empty, since it may hold itself. */
    private <T> T register(Object label, T value) {
        if (label != null) labelled.put(label, value);
        return value;
    }

    private Object read(Object noted, Object label) {
        if (noted instanceof List<?> list) {
            var items = register(label, new ArrayList<Object>(list.size()));
            for (Object item : list) items.add(read(item, null));
            return items;
        }
        if (!(noted instanceof Map<?, ?> object)) return noted;
        var members = register(label, new LinkedHashMap<Object, Object>());
        for (var member : object.entrySet()) {
            String key = (String) member.getKey();
            if (key.startsWith("$$")) key = key.substring(1);
            else if (key.startsWith("$")) return readTag(key, member.getValue(), label);
            members.put(key, read(member.getValue(), null));
        }
        return members;
    }

    private Object readTag(String tag, Object content, Object label) {
        if (tags.contains(tag)) {
            Tagged tagged = register(label, new Tagged(tag, null));
            tagged.content = Tagged.convert(tag, content, this::read);
            return tagged;
        }
        return switch (tag) {
            case "$int" -> integer((String) content);
            case "$float" -> Double.valueOf(real((String) content));
            case "$float32" -> Float.valueOf((float) real((String) content));
            case "$bytes" -> HexFormat.of().parseHex((String) content);
            case "$decimal" -> decimal((String) content);
            case "$uuid" -> UUID.fromString((String) content);
            case "$map" -> map((List<?>) content, label);
            case "$shared" -> read(((List<?>) content).get(1), ((List<?>) content).get(0));
            case "$ref" -> labelled.get(content);
            default -> throw new UnsupportedOperationException(tag + " is not connected: add it to TAGS");
        };
    }

    private Map<Object, Object> map(List<?> pairs, Object label) {
        var map = register(label, new LinkedHashMap<Object, Object>());
        for (Object pair : pairs) map.put(read(((List<?>) pair).get(0)), read(((List<?>) pair).get(1)));
        if (map.size() < pairs.size()) throw new UnsupportedOperationException("a Map cannot hold these keys");
        return map;
    }

    private static Number integer(String text) {
        int digits = text.indexOf('x') + 1;
        if (digits > 0) {
            String hex = "0".repeat((text.length() - digits) % 2) + text.substring(digits);
            return new BigInteger(text.startsWith("-") ? -1 : 1, HexFormat.of().parseHex(hex));
        }
        var big = new BigInteger(text);
        return big.bitLength() < Long.SIZE ? Long.valueOf(big.longValue()) : big;
    }

    private static double real(String text) {
        return Double.parseDouble(text.replace("inf", "Infinity").replace("nan", "NaN"));
    }

    private static BigDecimal decimal(String text) {
        try {
            var number = new BigDecimal(text);
            if (number.signum() != 0 || !text.startsWith("-")) return number;
        } catch (NumberFormatException notFinite) {
            // as for minus zero
        }
        throw new UnsupportedOperationException("a BigDecimal cannot hold this number");
    }
}
