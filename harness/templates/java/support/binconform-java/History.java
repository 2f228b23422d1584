package binconform;

import java.util.*;

/** The ability `history`: what a caller may do with its own arguments and results. */
final class History {
    private static final String MARK = "added by the caller";

    /** An object, and its notation when it changed hands. */
    private record Held(Object live, Object then) {}

    private final Map<Object, Held> held = new HashMap<>();

    /** The argument to pass: this one, or the one that was kept, with this one's content. */
    Object argument(Map<?, ?> request, Object given) {
        if (String.valueOf(request.get("buffer")).endsWith("view")) {
            throw new UnsupportedOperationException("a byte[] is never a view");
        }
        if (asks(request, "reuse") && held.containsKey("argument")) given = refilled(held.get("argument").live, given);
        if (asks(request, "keep")) held.clear();
        return hold(request, "argument", given);
    }

    <T> T hold(Map<?, ?> request, String part, T live) {
        if (asks(request, "keep")) held.put(part, new Held(live, ToNotation.of(live)));
        return live;
    }

    Map<String, Object> recall(Map<?, ?> request) {
        Held object = held.get(request.get("part"));
        if (object == null) return Map.of("unsupported", "no " + request.get("part") + " was kept");
        Object now = ToNotation.of(object.live);
        if (asks(request, "change")) change(object.live, Collections.newSetFromMap(new IdentityHashMap<>()));
        return Map.of("value", Arrays.asList(object.then, now));
    }

    static boolean asks(Map<?, ?> request, String key) {
        return Boolean.TRUE.equals(request.get(key));
    }

    @SuppressWarnings("unchecked")
    private static Object refilled(Object old, Object given) {
        if (old instanceof byte[] buffer && given instanceof byte[] data && buffer.length == data.length) {
            System.arraycopy(data, 0, buffer, 0, data.length);
        } else if (old instanceof List<?> list && given instanceof List<?> items) {
            list.clear();
            ((List<Object>) list).addAll(items);
        } else if (old instanceof Map<?, ?> map && given instanceof Map<?, ?> members) {
            map.clear();
            ((Map<Object, Object>) map).putAll(members);
        } else {
            return given;
        }
        return old;
    }

    /** Changes all in a value that can be changed. Doing it again puts everything back. */
    @SuppressWarnings("unchecked")
    private static void change(Object value, Set<Object> met) {
        if (value == null || !met.add(value)) return;
        try {
            if (value instanceof byte[] data) {
                for (int index = 0; index < data.length; index++) data[index] ^= -1;
            } else if (value instanceof List<?> list) {
                for (Object item : list) change(item, met);
                if (!list.remove(MARK)) ((List<Object>) list).add(MARK);
            } else if (value instanceof Map<?, ?> map) {
                for (Object item : map.values()) change(item, met);
                if (map.remove(MARK) == null) ((Map<Object, Object>) map).put(MARK, true);
            } else if (value instanceof Tagged tagged) {
                change(tagged.content, met);
            }
        } catch (UnsupportedOperationException | ClassCastException fixed) {
            // a collection that cannot be changed, or that takes only its own type
        }
    }
}
