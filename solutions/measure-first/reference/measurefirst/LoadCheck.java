package measurefirst;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
        Map<B, Integer> scansLeft = new HashMap<>();
        int rows = log.size();
        for (int row = 0; row < rows; row++) {
            scansLeft.merge(log.read(row), 1, Integer::sum);
        }

        List<B> missing = new ArrayList<>();
        for (B barcode : manifest) {
            if (scansLeft.merge(barcode, -1, Integer::sum) < 0) {
                missing.add(barcode);
            }
        }
        return missing;
    }
}
