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
        int errors = 0;
        int firstError = -1;
        for (int index = 0; index < lines.size(); index++) {
            if (lines.get(index).startsWith("ERROR")) {
                firstError = errors == 0 ? index : firstError;
                errors++;
            }
        }
        return new Summary(errors, firstError);
    }

    /** The outcome of a build. */
    public final class Summary {
        private final int errors;
        private final int firstError;

        private Summary(int errors, int firstError) {
            this.errors = errors;
            this.firstError = firstError;
        }

        public int errors() {
            return errors;
        }

        /** Returns the job's name and then its first error, or "ok" when it had none. */
        public String headline() {
            return job + ": " + (errors == 0 ? "ok" : lines.get(firstError));
        }
    }
}
