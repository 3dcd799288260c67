package kata.cli.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgressCacheTest {
    /** Appends, merges older or repeated events in, and tears lines, with a new process's view after each. */
    @Test
    void theSummaryAlwaysAgreesWithTheLog(@TempDir Path root) throws IOException {
        Random random = new Random(3);
        Path file = Files.createDirectories(root.resolve(".kata")).resolve("progress.jsonl");
        List<String> lines = new ArrayList<>();
        for (int round = 0; round < 120; round++) {
            int change = lines.isEmpty() ? 0 : random.nextInt(8);
            for (int i = random.nextInt(20); change < 4 && i >= 0; i--) {
                lines.add(event(random, lines.size() + 1_000));
            }
            switch (change) {
                case 4 -> lines.add(event(random, random.nextInt(1_000)));
                case 5 -> lines.add(lines.get(random.nextInt(lines.size())));
                case 6 -> lines.add(random.nextInt(lines.size()), event(random, 1_000 + random.nextInt(lines.size())));
                case 7 -> lines.add("{\"torn");
                default -> {}
            }
            Files.write(file, lines);
            Progress cached = new Workspace(root, Clock.systemUTC(), root.resolve("cache"), notice -> {}).progress();
            assertThat(cached)
                    .isEqualTo(Progress.NONE.after(
                            History.parse(Files.readString(file)).events()));
        }
        assertThat(root.resolve("cache/progress")).isNotEmptyDirectory();
    }

    private static String event(Random random, int second) {
        List<Event.Detail> details = List.of(
                new Event.Started(),
                new Event.Reset(),
                new Event.Revealed(),
                new Event.Unknown("later"),
                new Event.Hinted("a", 1 + random.nextInt(3)),
                new Event.Checked("failed", random.nextInt(10), 10, Map.of("a", "failed")),
                new Event.Checked("passed", 10, 10, Map.of("a", "passed")));
        String at = Instant.ofEpochSecond(second, 1_000_000).toString();
        return new Event(
                        "e" + random.nextLong(),
                        at,
                        "kata-" + random.nextInt(9),
                        "f" + random.nextInt(2),
                        details.get(random.nextInt(details.size())))
                .toJson();
    }
}
