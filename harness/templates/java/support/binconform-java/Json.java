package binconform;

import java.util.*;

/** Enough JSON for the protocol, so that the adapter needs no library. Lone surrogates pass. */
final class Json {
    private final String text;
    private int at;

    private Json(String text) {
        this.text = text;
    }

    static Object parse(String text) {
        return new Json(text).value();
    }

    private char next() {
        while (" ,:".indexOf(text.charAt(at)) >= 0) at++;
        return text.charAt(at);
    }

    private Object value() {
        char first = next();
        int start = at++;
        if (first == '"') return string();
        if (first == '[') {
            var items = new ArrayList<Object>();
            while (next() != ']') items.add(value());
            at++;
            return items;
        }
        if (first == '{') {
            var members = new LinkedHashMap<Object, Object>();
            while (next() != '}') members.put(value(), value());
            at++;
            return members;
        }
        while (",]}".indexOf(text.charAt(at)) < 0) at++;
        if (first == 'n') return null;
        if (first == 't' || first == 'f') return first == 't';
        return Long.parseLong(text, start, at, 10);
    }

    private String string() {
        int start = at;
        while (text.charAt(at) != '"' && text.charAt(at) != '\\') at++;
        if (text.charAt(at) == '"') return text.substring(start, at++);
        var string = new StringBuilder().append(text, start, at);
        for (char unit; (unit = text.charAt(at++)) != '"'; string.append(unit)) {
            if (unit != '\\') continue;
            unit = text.charAt(at++);
            if (unit == 'u') unit = (char) Integer.parseInt(text, at, at += 4, 16);
            else if ("bfnrt".indexOf(unit) >= 0) unit = "\b\f\n\r\t".charAt("bfnrt".indexOf(unit));
        }
        return string.toString();
    }

    static StringBuilder write(Object value, StringBuilder out) {
        if (value instanceof String string) return quote(string, out);
        String comma = "";
        if (value instanceof Collection<?> items) {
            out.append('[');
            for (Object item : items) {
                write(item, out.append(comma));
                comma = ",";
            }
            return out.append(']');
        }
        if (!(value instanceof Map<?, ?> members)) return out.append(value);
        out.append('{');
        for (var member : members.entrySet()) {
            write(member.getValue(), quote((String) member.getKey(), out.append(comma)).append(':'));
            comma = ",";
        }
        return out.append('}');
    }

    private static StringBuilder quote(String string, StringBuilder out) {
        out.append('"');
        int plainFrom = 0;
        for (int index = 0; index < string.length(); index++) {
            char unit = string.charAt(index);
            if (unit >= ' ' && unit != '"' && unit != '\\' && !Character.isSurrogate(unit)) continue;
            out.append(string, plainFrom, index).append("\\u").append(HexFormat.of().toHexDigits(unit));
            plainFrom = index + 1;
        }
        return out.append(string, plainFrom, string.length()).append('"');
    }
}
