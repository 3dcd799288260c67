package nativemethods;

import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** The format of journal entries: the payload, and then its checksum in four bytes, the most significant first. */
public final class Journal {
    private Journal() {}

    /** Returns the entry for a payload. */
    public static byte[] seal(byte[] payload) {
        return ByteBuffer.allocate(payload.length + Integer.BYTES)
                .put(payload)
                .putInt((int) checksum(payload, 0, payload.length))
                .array();
    }

    /** Returns whether an entry ends with the checksum of its payload. */
    public static boolean isIntact(byte[] entry) {
        int length = entry.length - Integer.BYTES;
        return length >= 0 && ByteBuffer.wrap(entry).getInt(length) == (int) checksum(entry, 0, length);
    }

    /**
     * Returns the checksum of {@code length} bytes from {@code offset} on, as a number from 0 to 0xFFFFFFFF.
     *
     * @throws IndexOutOfBoundsException if that range is not within the array
     */
    public static long checksum(byte[] data, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, data.length);
        Checksum crc = new CRC32C();
        crc.update(data, offset, length);
        return crc.getValue();
    }
}
