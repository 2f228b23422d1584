package binconform;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** A value that Java has no type for, such as new Tagged("$text", List.of("date", "2024-02-29")). */
public final class Tagged {
    public final String tag;
    public Object content;

    public Tagged(String tag, Object content) {
        this.tag = tag;
        this.content = content;
    }

    /** A tag's content with its values converted. A schema is not a value, and stays as it is. */
    static Object convert(String tag, Object content, UnaryOperator<Object> convert) {
        if (tag.equals("$datatype")) return content;
        if (!tag.equals("$variant")) return convert.apply(content);
        List<?> parts = (List<?>) content;
        return Arrays.asList(parts.get(0), convert.apply(parts.get(1)));
    }
}
