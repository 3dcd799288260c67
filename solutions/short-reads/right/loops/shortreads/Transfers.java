package shortreads;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;

/** Reads parts of a message from a connection. The streams stay open, since they belong to the caller. */
public final class Transfers {
    private Transfers() {}

    /** Copies all that is left of the input to the output, and returns the number of bytes. */
    public static long copy(InputStream in, OutputStream out) throws IOException {
        long count = 0;
        int next;
        while ((next = in.read()) != -1) {
            out.write(next);
            count++;
        }
        return count;
    }

    /**
     * Returns the next {@code length} bytes, which may be none.
     *
     * @throws EOFException if the stream ends before there are that many
     */
    public static byte[] readExactly(InputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        for (int filled = 0; filled < length; ) {
            int got = in.read(bytes, filled, length - filled);
            if (got < 0) {
                throw new EOFException();
            }
            filled += got;
        }
        return bytes;
    }

    /** Returns all that is left of the input, decoded as UTF-8 and otherwise unchanged. */
    public static String readText(InputStream in) throws IOException {
        StringBuilder text = new StringBuilder();
        Reader reader = new InputStreamReader(in, StandardCharsets.UTF_8);
        char[] buffer = new char[4096];
        int count;
        while ((count = reader.read(buffer)) != -1) {
            text.append(buffer, 0, count);
        }
        return text.toString();
    }
}
