package telldontask;

import java.time.LocalDate;

/** The two ways into the water. A refusal costs nothing, and does not count as a swimmer. */
public final class Pool {
    private int swimmers;

    /** Lets one swimmer through the turnstile, for one visit. */
    public Entry enter(Member member, LocalDate day) {
        if (member.isSuspended()) {
            return Entry.SUSPENDED;
        }
        if (day.isAfter(member.pass().lastDay())) {
            return Entry.EXPIRED;
        }
        if (member.pass().visitsLeft() == 0) {
            return Entry.TOO_FEW_VISITS;
        }
        member.pass().setVisitsLeft(member.pass().visitsLeft() - 1);
        swimmers++;
        return Entry.ADMITTED;
    }

    /**
     * Lets a group through the side gate, for one visit each.
     *
     * @throws IllegalArgumentException if the size is less than 1
     */
    public Entry enterGroup(Member member, int size, LocalDate day) {
        if (size < 1) {
            throw new IllegalArgumentException("A group of " + size);
        }
        if (day.isAfter(member.pass().lastDay())) {
            return Entry.EXPIRED;
        }
        if (member.pass().visitsLeft() == 0) {
            return Entry.TOO_FEW_VISITS;
        }
        member.pass().setVisitsLeft(member.pass().visitsLeft() - size);
        swimmers += size;
        return Entry.ADMITTED;
    }

    /** Returns how many have been let in. */
    public int swimmers() {
        return swimmers;
    }
}
