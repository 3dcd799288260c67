package staticmemberclass;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

public class BuildLog {
    public record Summary(String job, int errors, Optional<String> first) {
        public String headline() {
            return job + ": " + first.orElse("ok");
        }
    }

    private final String job;
    private final String[] lines;

    public BuildLog(String job, List<String> lines) {
        this.job = job;
        this.lines = lines.toArray(new String[0]);
    }

    public Summary summary() {
        return new Summary(job, (int) errors().count(), errors().findFirst());
    }

    private Stream<String> errors() {
        return Arrays.stream(lines).filter(line -> line.startsWith("ERROR"));
    }
}
