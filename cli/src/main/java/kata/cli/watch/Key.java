package kata.cli.watch;

/**
 * A key that was pressed.
 *
 * @param text what it types, when it is of the kind {@link Kind#TEXT}
 */
record Key(Kind kind, String text) {
    enum Kind {
        TEXT,
        UP,
        DOWN,
        PAGE_UP,
        PAGE_DOWN,
        ENTER,
        BACKSPACE,
        ESCAPE,
        /** Ctrl-C, Ctrl-D, or the end of input. */
        QUIT,
        OTHER
    }

    boolean types(String letter) {
        return kind == Kind.TEXT && text.equalsIgnoreCase(letter);
    }

    /** How many lines this key moves by, given the height of a page; 0 when it is not a movement. */
    int movement(int page) {
        return switch (kind) {
            case UP -> -1;
            case DOWN -> 1;
            case PAGE_UP -> -page;
            case PAGE_DOWN -> page;
            default -> 0;
        };
    }
}
