package kata.cli.system;

import java.util.zip.Adler32;
import java.util.zip.CRC32;

/** Tells whether the start of a file is as it was. It guards against accidents, not forgery. */
public final class Checksum {
    private Checksum() {}

    /** Two different 32-bit sums, which run as native code from the first byte; a digest would be interpreted. */
    public static String of(byte[] bytes, int length) {
        CRC32 first = new CRC32();
        first.update(bytes, 0, length);
        Adler32 second = new Adler32();
        second.update(bytes, 0, length);
        return first.getValue() + "-" + second.getValue();
    }
}
