package shortreads;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** Reads parts of a message from a connection. The streams stay open, since they belong to the caller. */
public final class Transfers {
    private Transfers() {}

    /** Copies all that is left of the input to the output, and returns the number of bytes. */
    public static long copy(InputStream in, OutputStream out) throws IOException {
        return in.transferTo(out);
    }

    /**
     * Returns the next {@code length} bytes, which may be none.
     *
     * @throws EOFException if the stream ends before there are that many
     */
    public static byte[] readExactly(InputStream in, int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException("Expected " + length + " bytes, but the stream ended after " + bytes.length);
        }
        return bytes;
    }

    /** Returns all that is left of the input, decoded as UTF-8 and otherwise unchanged. */
    public static String readText(InputStream in) throws IOException {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
}
