package kata.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;

/**
 * Stands in for standard output and error during one run. It only buffers: were a learner's thread to write to the
 * socket, an interrupt would close it.
 */
final class Capture extends OutputStream {
    private static final int KEPT_BYTES = 64 << 10;
    /** A forgotten debug line may print this much in one check without costing a right answer its pass. */
    private static final int FLOOD_BYTES = 4 << 20;

    private final ByteArrayOutputStream unsent = new ByteArrayOutputStream();
    private long inRun;
    private long inCheck;
    private StackTraceElement[] flood = {};

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        if (inRun <= KEPT_BYTES) {
            unsent.write(bytes, offset, (int) Math.min(length, KEPT_BYTES + 1 - inRun));
        }
        inRun += length;
        inCheck += length;
        if (inCheck > FLOOD_BYTES && flood.length == 0) {
            flood = new Throwable().getStackTrace();
        }
    }

    synchronized void beginCheck() {
        inCheck = 0;
        flood = new StackTraceElement[0];
    }

    /** The stack that was printing when this check's output became a flood; empty when it has not. */
    synchronized StackTraceElement[] flood() {
        return flood;
    }

    /** Takes what was printed since the last call. */
    synchronized String drain() {
        String text = unsent.toString(UTF_8);
        unsent.reset();
        return text;
    }
}
