package measurefirst;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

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
        List<B> entries = new ArrayList<>(manifest);
        Map<B, Deque<Integer>> places = new HashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            places.computeIfAbsent(entries.get(i), unused -> new ArrayDeque<>()).add(i);
        }
        for (int row = 0; row < log.size(); row++) {
            if (places.containsKey(log.read(row)) && !places.get(log.read(row)).isEmpty()) {
                entries.set(places.get(log.read(row)).remove(), null);
            }
        }
        return entries.stream().filter(Objects::nonNull).toList();
    }
}
