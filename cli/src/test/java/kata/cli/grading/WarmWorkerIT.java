package kata.cli.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kata.cli.catalogue.Kata;
import kata.cli.support.User;
import kata.cli.system.Installation;
import kata.wire.Source;
import org.junit.jupiter.api.Test;

/** A warm worker gives the verdict that a cold one would. */
class WarmWorkerIT {
    private static final String EXPECTS_A_NEW_JVM = """
            if (depth == 0) {
                class Runs { static int count; }
                boolean clean = ++Runs.count <= 2
                        && System.getProperty("left") == null
                        && java.util.Locale.getDefault().equals(java.util.Locale.US)
                        && java.util.TimeZone.getDefault().getID().equals("UTC")
                        && new java.io.File(".").list().length == 0
                        && java.io.ObjectInputFilter.Config.getSerialFilter() == null
                        && Thread.getAllStackTraces().keySet().stream().noneMatch(t -> t.getName().equals("left"));
                System.out.print(clean);
            }""";

    @Test
    void nothingOfOneRunReachesTheNext() throws Exception {
        Installation installation = new Installation(User.RELEASE, Path.of(System.getProperty("java.home")));
        try (Workers workers = new Workers(new WorkerCommand(installation, List.of(), Optional.empty()))) {
            for (String leaves : List.of(
                    "",
                    "System.setProperty(\"left\", \"1\"); java.util.Locale.setDefault(java.util.Locale.FRANCE);"
                            + " java.util.TimeZone.setDefault(java.util.TimeZone.getTimeZone(\"Asia/Tokyo\")); new java.io.File(\"left\").mkdir();"
                            + " System.out.close(); System.setOut(null);",
                    "new Thread(java.util.concurrent.locks.LockSupport::park, \"left\").start();",
                    "java.io.ObjectInputFilter.Config.setSerialFilter(info -> java.io.ObjectInputFilter.Status.REJECTED);")) {
                assertThat(grade(workers, "if (depth == 0) { " + leaves + " }").score())
                        .as(leaves)
                        .isGreaterThanOrEqualTo(9);
                assertThat(grade(workers, EXPECTS_A_NEW_JVM).output())
                        .as("after %s", leaves)
                        .isEqualTo("truetrue");
            }
        }
    }

    private static Result grade(Workers workers, String statements) throws InterruptedException {
        Kata kata = User.builtIn("stack-leak");
        return workers.grade(
                kata, List.of(new Source(kata.open(), User.stackWhosePopBegins(statements))), Limits.DEFAULT);
    }
}
