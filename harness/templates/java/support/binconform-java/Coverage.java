package binconform;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Carries the probes of JaCoCo's agent to the counters of binconform-fuzz. */
final class Coverage {
    private static final int COUNTERS = 65_536;
    // The blocks of JaCoCo's execution data, but for the one that holds a class's probes.
    private static final int HEADER = 0x01, SESSION = 0x10;

    private final Object agent;
    private final Method executionData;
    private final MappedByteBuffer counters;

    private Coverage(Path file) throws IOException, ReflectiveOperationException {
        // By reflection, so that the adapter builds and runs without JaCoCo.
        agent = Class.forName("org.jacoco.agent.rt.RT").getMethod("getAgent").invoke(null);
        executionData = Class.forName("org.jacoco.agent.rt.IAgent").getMethod("getExecutionData", boolean.class);
        try (var channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE)) {
            counters = channel.map(FileChannel.MapMode.READ_WRITE, 0, COUNTERS);
        }
        executionData.invoke(agent, true); // what has run so far belongs to no call
    }

    /** Null unless the fuzzer asks for coverage and the agent is there. */
    static Coverage open() throws IOException {
        String file = System.getenv("BINCONFORM_COVERAGE");
        try {
            return file == null ? null : new Coverage(Path.of(file));
        } catch (ReflectiveOperationException noAgent) {
            return null;
        }
    }

    /** Adds the probes that were hit since this was last called. */
    void report() throws IOException, ReflectiveOperationException {
        var data = new DataInputStream(new ByteArrayInputStream((byte[]) executionData.invoke(agent, true)));
        for (int block; (block = data.read()) >= 0; ) {
            if (block == HEADER) data.skipBytes(2 * Character.BYTES);
            else if (block == SESSION) data.skipBytes(data.readUnsignedShort() + 2 * Long.BYTES);
            else addProbes(data);
        }
    }

    private void addProbes(DataInputStream data) throws IOException {
        int first = (int) data.readLong(); // a checksum of the class, so the same after a restart
        data.skipBytes(data.readUnsignedShort());
        int probes = readCount(data);
        for (int probe = 0; probe < probes; probe += Byte.SIZE) {
            for (int bits = data.read(); bits != 0; bits &= bits - 1) {
                int index = Math.floorMod(first + probe + Integer.numberOfTrailingZeros(bits), COUNTERS);
                counters.put(index, (byte) Math.min(Byte.toUnsignedInt(counters.get(index)) + 1, 255));
            }
        }
    }

    private static int readCount(DataInputStream data) throws IOException {
        int low = data.read();
        return low < 0x80 ? low : low & 0x7f | readCount(data) << 7;
    }
}
