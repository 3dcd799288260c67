package returncollections;

import java.util.AbstractCollection;
import java.util.Collection;
import java.util.Iterator;
import java.util.TreeMap;
import java.util.stream.IntStream;

public final class VoucherBatch {
    private final TreeMap<Integer, String> used = new TreeMap<>();
    private final Codes codes;

    public VoucherBatch(String prefix, int count) {
        if (count < 0) {
            throw new IllegalArgumentException();
        }
        codes = new Codes(prefix + "-", count);
    }

    public boolean redeem(int number) {
        return number > 0 && number <= codes.count && used.put(number, codes.start + number) == null;
    }

    public Collection<String> codes() {
        return codes;
    }

    public Collection<String> redeemed() {
        return java.util.Collections.unmodifiableCollection(used.values());
    }

    private static final class Codes extends AbstractCollection<String> {
        private final String start;
        private final int count;

        Codes(String start, int count) {
            this.start = start;
            this.count = count;
        }

        @Override
        public Iterator<String> iterator() {
            return IntStream.rangeClosed(1, count).mapToObj(n -> start + n).iterator();
        }

        @Override
        public int size() {
            return count;
        }
    }
}
