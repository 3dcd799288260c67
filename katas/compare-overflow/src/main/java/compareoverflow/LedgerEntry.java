package compareoverflow;

import java.util.Objects;

/**
 * One line of an account. The oldest entry comes first. Of two that were posted in the same millisecond, the one with
 * the greater amount comes first, so that a credit is listed before the debit that it covers.
 *
 * @param postedAt milliseconds since 1970
 * @param cents positive for a credit, negative for a debit
 * @param reference the sender's text, never null
 */
public record LedgerEntry(long postedAt, long cents, String reference) implements Comparable<LedgerEntry> {
    public LedgerEntry {
        Objects.requireNonNull(reference, "reference");
    }

    @Override
    public int compareTo(LedgerEntry other) {
        if (postedAt != other.postedAt) {
            return (int) (postedAt - other.postedAt);
        }
        return (int) (other.cents - cents);
    }
}
