package kata.cli.grading;

/** How long one check, and a whole run, may take. */
public record Limits(int checkMillis, int runMillis) {
    public static final Limits DEFAULT = new Limits(3_000, 15_000);

    /** Kept back from the run, for starting the command and printing the verdict. */
    private static final int OVERHEAD_MILLIS = 1_200;
    /** What replacing a hung worker takes, with room to spare. */
    private static final int RESTART_MILLIS = 800;
    /** Ample for any check of a right answer. */
    private static final int LEAST_MILLIS = 500;

    /** Gives each check this long, and the run five times that. Neither falls below its default. */
    public static Limits raisedTo(int checkSeconds) {
        int check = Math.max(DEFAULT.checkMillis, checkSeconds * 1_000);
        return new Limits(check, check * (DEFAULT.runMillis / DEFAULT.checkMillis));
    }

    long remaining(long elapsedMillis) {
        return runMillis - OVERHEAD_MILLIS - elapsedMillis;
    }

    /**
     * The time for the next check, or 0 when the run has none left. Once a check has hung, the others share what
     * remains, so that many hanging checks do not crowd out a later one that would pass.
     */
    int forCheck(long elapsedMillis, int checksLeft, boolean oneHasHung) {
        long remaining = remaining(elapsedMillis);
        long share = oneHasHung ? Math.max(LEAST_MILLIS, remaining / checksLeft - RESTART_MILLIS) : checkMillis;
        return remaining < LEAST_MILLIS ? 0 : (int) Math.min(remaining, Math.min(checkMillis, share));
    }
}
