package binconform;

import java.io.*;
import java.util.*;

/**
 * The streams that the adapter's stream functions are given. They are as awkward as the request
 * asks, but always within the contracts of InputStream and OutputStream.
 */
final class Streams {
    private static final int MOST_READS_AT_END = 100_000;

    /** What the request asks of a stream, and how far the stream has come. */
    static final class Script {
        private final long most, split;
        private long failsAt;
        private int readsAtEnd;
        int position;

        private Script(Map<?, ?> keys) {
            most = number(keys, "most");
            split = number(keys, "split");
            failsAt = number(keys, "fails_at");
        }

        private static long number(Map<?, ?> keys, String key) {
            return keys.get(key) instanceof Long given ? given : Long.MAX_VALUE;
        }

        private void advance(int count) throws IOException {
            if (position <= failsAt && failsAt < position + count) {
                failsAt = Long.MAX_VALUE;
                throw new IOException("the stream failed, as binconform arranged");
            }
            position += count;
        }

        boolean isReadForEver() {
            return readsAtEnd > MOST_READS_AT_END;
        }
    }

    static final class Source extends InputStream {
        final Script script;
        Server.KeptDecoder kept;
        private final byte[] data;

        Source(byte[] data, Map<?, ?> keys) {
            this.data = data;
            script = new Script(keys);
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            Objects.checkFromIndexSize(offset, length, buffer.length);
            int start = script.position;
            if (length == 0) return 0;
            if (start == data.length) {
                script.readsAtEnd++;
                if (script.isReadForEver()) throw new Error("it reads on past the end of the stream");
                return -1;
            }
            long limit = Math.min(script.most, start < script.split ? script.split - start : Long.MAX_VALUE);
            int count = (int) Math.min(Math.min(length, data.length - start), limit);
            script.advance(count);
            System.arraycopy(data, start, buffer, offset, count);
            return count;
        }
    }

    /** It ignores `most`, since an OutputStream takes all that it is given. */
    static final class Sink extends OutputStream {
        final Script script;
        final ByteArrayOutputStream written = new ByteArrayOutputStream();
        Server.KeptEncoder kept;

        Sink(Map<?, ?> keys) {
            script = new Script(keys);
        }

        @Override
        public void write(int one) throws IOException {
            script.advance(1);
            written.write(one);
        }

        @Override
        public void write(byte[] data, int offset, int length) throws IOException {
            Objects.checkFromIndexSize(offset, length, data.length);
            script.advance(length);
            written.write(data, offset, length);
        }
    }

    private Source source;
    private Sink sink;
    /** That of the stream of the request being served, if it has one. */
    Script current;

    Source source(Map<?, ?> keys, byte[] data) {
        if (!Boolean.TRUE.equals(keys.get("continue"))) source = new Source(data, keys);
        if (source == null) throw new UnsupportedOperationException("there is no stream to continue");
        current = source.script;
        return source;
    }

    Sink sink(Map<?, ?> keys) {
        if (!Boolean.TRUE.equals(keys.get("continue"))) sink = new Sink(keys);
        if (sink == null) throw new UnsupportedOperationException("there is no stream to continue");
        current = sink.script;
        return sink;
    }
}
