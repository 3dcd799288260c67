package kata.cli.render;

/** Small pieces of English. */
public final class Words {
    private Words() {}

    /** As in "1 check" or "3 checks". */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** A text as one word of a command line, quoted if a shell would otherwise read something into it. */
    public static String shellWord(String text) {
        return text.matches("[\\w./:@%+=,-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    /** As in "0.7 s". */
    public static String seconds(long millis) {
        long tenths = Math.max(1, (millis + 50) / 100);
        return tenths / 10 + "." + tenths % 10 + " s";
    }
}
