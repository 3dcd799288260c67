package returncollections;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;

/** Vouchers that are numbered from 1. A code is the prefix, a hyphen and the number, as in "GIFT-12". */
public final class VoucherBatch {
    private final String prefix;
    private final int count;
    private final SortedSet<Integer> used = new TreeSet<>();

    /** Creates a batch of this many vouchers, which may be none. */
    public VoucherBatch(String prefix, int count) {
        if (count < 0) {
            throw new IllegalArgumentException("The count is negative: " + count);
        }
        this.prefix = prefix;
        this.count = count;
    }

    /** Uses up a voucher. Returns false if it was used before, or if the batch has no such number. */
    public boolean redeem(int number) {
        return number >= 1 && number <= count && used.add(number);
    }

    /** Returns all the codes, used or not, in the order of their numbers. */
    public List<String> codes() {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return code(Objects.checkIndex(index, count) + 1);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    /** Returns the codes that have been used, in the order of their numbers. There are a few thousand at most. */
    public List<String> redeemed() {
        return used.stream().map(this::code).toList();
    }

    private String code(int number) {
        return prefix + "-" + number;
    }
}
