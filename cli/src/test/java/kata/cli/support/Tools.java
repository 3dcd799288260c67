package kata.cli.support;

import java.nio.file.Path;
import java.util.Optional;
import kata.cli.system.Programs;
import org.junit.jupiter.api.Assumptions;

/** Outside programs that some tests drive. Without one, a test skips and says why; under .ci/run it fails instead. */
public final class Tools {
    private Tools() {}

    public static String require(String program) {
        Optional<Path> found = Programs.find(program, System.getenv("PATH"));
        require(found.isPresent(), program + " is not installed");
        return found.orElseThrow().toString();
    }

    public static void require(boolean available, String otherwise) {
        if (!available && Boolean.getBoolean("kata.requireTools")) {
            throw new AssertionError(otherwise + ", and no test may skip here");
        }
        if (!available) {
            System.err.println("Skipping a test: " + otherwise + ".");
        }
        Assumptions.assumeTrue(available, otherwise);
    }
}
