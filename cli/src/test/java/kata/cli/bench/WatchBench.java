package kata.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kata.cli.support.User;

/** The watch screen, in a pseudo-terminal that util-linux's script provides. */
record WatchBench(User user) {
    private static final int RUNS = 500;
    private static final int IDLE_SECONDS = 20;

    void run(double mavenMillis) throws Exception {
        user.kata("start", "stack-leak").exits(0);
        Path file = user.source("stack-leak");
        String reference = User.stackWhosePopBegins("int edit = EDIT;");
        ProcessBuilder script = user.with("TERM", "xterm")
                .process(
                        "script",
                        "-qfc",
                        "stty rows 24 cols 80; exec '" + User.RELEASE + "/bin/kata' watch",
                        "/dev/null");
        Process watch = script.redirectInput(ProcessBuilder.Redirect.PIPE).start();
        try (InputStream screen = watch.getInputStream()) {
            awaitRun(screen, 1);
            Samples millis = new Samples();
            List<Samples> memory = new ArrayList<>();
            for (int run = 0; run < RUNS; run++) {
                // Still far sooner than anyone saves again.
                Thread.sleep(100);
                int number = run + 2;
                millis.add(Samples.time(() -> {
                    Files.writeString(file, reference.replace("EDIT", String.valueOf(number)));
                    return awaitRun(screen, number);
                }));
                if (run % 100 == 0) {
                    memory.add(new Samples());
                }
                if (run % 5 == 0) {
                    memory.get(run / 100).add(Samples.residentMemory(watch.toHandle()));
                }
            }
            Samples.report(
                    "watch, save to verdict, median",
                    "%.0f ms: %.0fx Maven",
                    millis.median(),
                    mavenMillis / millis.median());
            Samples.report(
                    "watch, save to verdict, 95th percentile",
                    "%.0f ms: %.0fx Maven",
                    millis.percentile(95),
                    mavenMillis / millis.percentile(95));
            Samples.report(
                    "watch, peak memory in each hundred runs",
                    "%s MiB",
                    memory.stream()
                            .map(part -> Math.round(part.percentile(100)))
                            .toList());
            Thread.sleep(5_000);
            long before = processorMillis(watch);
            Thread.sleep(IDLE_SECONDS * 1_000);
            Samples.report(
                    "watch, idle", "%.2f%% of a core", (processorMillis(watch) - before) / (IDLE_SECONDS * 10.0));
        } finally {
            watch.descendants().forEach(ProcessHandle::destroy);
            watch.destroy();
        }
    }

    /** The run's number is the last thing that a redraw writes. */
    private static boolean awaitRun(InputStream screen, int number) throws IOException {
        StringBuilder seen = new StringBuilder();
        byte[] buffer = new byte[8192];
        while (seen.indexOf("run " + number + "\u001b") < 0) {
            int length = screen.read(buffer);
            assertThat(length).as("watch ended: %s", seen).isPositive();
            seen.append(new String(buffer, 0, length, StandardCharsets.ISO_8859_1));
        }
        return true;
    }

    private static long processorMillis(Process watch) {
        return watch.descendants()
                .mapToLong(process ->
                        process.info().totalCpuDuration().orElseThrow().toMillis())
                .sum();
    }
}
