package noordinals;

/** Where a support ticket stands. The constants are in the order of the columns on the team's board. */
public enum TicketStatus {
    NEW(1),
    ASSIGNED(2),
    WAITING(5),
    SOLVED(3),
    CLOSED(4);

    private final int code;

    TicketStatus(int code) {
        this.code = code;
    }

    /** Returns the number that stands for this status in the database. Once used, a code never changes. */
    public int code() {
        return code;
    }

    /**
     * Returns the status that a number from the database stands for.
     *
     * @throws IllegalArgumentException if it stands for none
     */
    public static TicketStatus fromCode(int code) {
        for (TicketStatus status : values()) {
            if (status.code == code) {
                return status;
            }
        }
        throw new IllegalArgumentException("Unknown status code: " + code);
    }
}
