package telldontask;

import java.time.LocalDate;

/** The two ways into the water. A refusal costs nothing, and does not count as a swimmer. */
public final class Pool {
    private int swimmers;

    /** Lets one swimmer through the turnstile, for one visit. */
    public Entry enter(Visitor visitor, LocalDate day) {
        return enterGroup(visitor, 1, day);
    }

    /**
     * Lets a group through the side gate, for one visit each.
     *
     * @throws IllegalArgumentException if the size is less than 1
     */
    public Entry enterGroup(Visitor visitor, int size, LocalDate day) {
        if (size < 1) {
            throw new IllegalArgumentException("A group of " + size);
        }
        Entry entry = visitor.spend(size, day);
        if (entry == Entry.ADMITTED) {
            swimmers += size;
        }
        return entry;
    }

    /** Returns how many have been let in. */
    public int swimmers() {
        return swimmers;
    }
}
