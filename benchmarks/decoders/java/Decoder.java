import java.nio.charset.StandardCharsets;
import java.util.*;

/** js-binary's arrays of strings, with one planted bug behind nine branches. */
public class Decoder {
    private final byte[] data;
    private int offset;

    Decoder(byte[] data) {
        this.data = data;
    }

    List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int count = length(); count > 0; count--) {
            byte[] text = take(length());
            if (isTrap(text)) throw new IllegalStateException("the planted bug");
            texts.add(new String(text, StandardCharsets.UTF_8));
        }
        if (offset < data.length) throw new IllegalArgumentException("bytes follow the value");
        return texts;
    }

    private int length() {
        int first = take(1)[0] & 0xff;
        if (first < 0x80) return first;
        if (first >= 0xe0) throw new IllegalArgumentException("no input is so long");
        boolean wide = first >= 0xc0;
        int length = first & (wide ? 0x1f : 0x3f);
        for (byte next : take(wide ? 3 : 1)) length = length << 8 | next & 0xff;
        if (length < (wide ? 0x4000 : 0x80)) throw new IllegalArgumentException("the length has a shorter form");
        return length;
    }

    private byte[] take(int size) {
        if (size > data.length - offset) throw new IllegalArgumentException("cut short");
        return Arrays.copyOfRange(data, offset, offset += size);
    }

    private static boolean isTrap(byte[] text) {
        if (text.length < 9) return false;
        if (text[0] != 'Q') return false;
        if (text[1] != '7') return false;
        if (text[2] != '#') return false;
        if (text[3] != 'k') return false;
        if (text[4] != 'z') return false;
        if (text[5] != '_') return false;
        if (text[6] != 'W') return false;
        if (text[7] != '2') return false;
        return text[8] == '!';
    }
}
