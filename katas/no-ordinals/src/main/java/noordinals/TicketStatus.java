package noordinals;

/** Where a support ticket stands. The constants are in the order of the columns on the team's board. */
public enum TicketStatus {
    NEW,
    ASSIGNED,
    WAITING,
    SOLVED,
    CLOSED;

    /** Returns the number that stands for this status in the database. */
    public int code() {
        return ordinal() + 1;
    }

    /**
     * Returns the status that a number from the database stands for.
     *
     * @throws IllegalArgumentException if it stands for none
     */
    public static TicketStatus fromCode(int code) {
        if (code < 1 || code > values().length) {
            throw new IllegalArgumentException("Unknown status code: " + code);
        }
        return values()[code - 1];
    }
}
