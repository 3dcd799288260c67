package measurefirst;

import java.util.ArrayList;
import java.util.List;

/** Checks a lorry's load before it leaves. */
public final class LoadCheck {
    private LoadCheck() {}

    /**
     * Returns the entries of the manifest that have not been scanned, in the manifest's order.
     *
     * <p>Identical goods share a barcode. Each scan accounts for one entry: the first with that barcode that is still
     * unaccounted for. Surplus scans are ignored. The manifest is not changed.
     */
    public static <B> List<B> missing(List<B> manifest, ScanLog<B> log) {
        final int rows = log.size();
        final long[] used = new long[(rows + 63) >>> 6];
        final List<B> missing = new ArrayList<>(manifest.size());

        entries:
        for (final B barcode : manifest) {
            for (int row = 0; row < rows; ++row) {
                final int word = row >>> 6;
                final long bit = 1L << (row & 63);
                if ((used[word] & bit) == 0L && barcode.equals(log.read(row))) {
                    used[word] |= bit;
                    continue entries;
                }
            }
            missing.add(barcode);
        }
        return missing;
    }
}
