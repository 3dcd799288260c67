package noordinals;

public enum TicketStatus {
    NEW,
    ASSIGNED, /* since version 8 */
    WAITING,
    SOLVED,
    CLOSED;

    private static final TicketStatus[] BY_CODE = new TicketStatus[6];

    static {
        TicketStatus[] all = values();
        for (int i = 0; i < all.length; i++) {
            BY_CODE[all[i].code()] = all[i];
        }
    }

    public int code() {
        return switch (this) {
            case NEW -> 1;
            case ASSIGNED -> 2;
            case SOLVED -> 3;
            case CLOSED -> 4;
            case WAITING -> 5;
        };
    }

    public static TicketStatus fromCode(int code) {
        if (code < 1 || code >= BY_CODE.length) {
            throw new IllegalArgumentException();
        }
        return BY_CODE[code];
    }
}
