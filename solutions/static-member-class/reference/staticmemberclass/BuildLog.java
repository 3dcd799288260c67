package staticmemberclass;

import java.util.List;

/** The complete output of one build, which can run to millions of lines. */
public final class BuildLog {
    private final String job;
    private final List<String> lines;

    public BuildLog(String job, List<String> lines) {
        this.job = job;
        this.lines = List.copyOf(lines);
    }

    /** Returns the few facts that the dashboard shows. An error is a line that starts with {@code ERROR}. */
    public Summary summary() {
        List<String> errors =
                lines.stream().filter(line -> line.startsWith("ERROR")).toList();
        return new Summary(errors.size(), job + ": " + (errors.isEmpty() ? "ok" : errors.get(0)));
    }

    /** The outcome of a build. It keeps no reference to the log. */
    public static final class Summary {
        private final int errors;
        private final String headline;

        private Summary(int errors, String headline) {
            this.errors = errors;
            this.headline = headline;
        }

        public int errors() {
            return errors;
        }

        /** Returns the job's name and then its first error, or "ok" when it had none. */
        public String headline() {
            return headline;
        }
    }
}
