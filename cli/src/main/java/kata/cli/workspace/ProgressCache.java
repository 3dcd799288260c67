package kata.cli.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import kata.cli.system.Checksum;
import kata.cli.system.SafeFiles;
import kata.cli.system.TextFiles;
import kata.wire.Decoder;
import kata.wire.Encoder;
import org.jspecify.annotations.Nullable;

/**
 * Saves a command from parsing a long log. A summary stands for the log's first so many bytes, and is used only while
 * their checksum matches and all later events are newer; the log stays the only truth.
 */
final class ProgressCache {
    /** Raised whenever the summary's layout or meaning changes. Another one is made again, not migrated. */
    private static final int LAYOUT = 1;

    private static final int WORTH_SAVING_BYTES = 4 << 10;
    private static final int MOST_LINES_NAMED = 5;

    private final ProgressLog log;
    private final Path file;
    private final Consumer<String> notices;
    private @Nullable Summary known;
    private boolean noticed;

    ProgressCache(ProgressLog log, Path cacheFolder, Consumer<String> notices) {
        this.log = log;
        this.file = cacheFolder
                .resolve("progress")
                .resolve(Integer.toHexString(log.file().toString().hashCode()));
        this.notices = notices;
    }

    synchronized Progress current() {
        byte[] bytes = log.bytes();
        Summary start = known != null ? known : load(bytes.length);
        Optional<Summary> extended = extend(start, bytes);
        Summary summary = extended.isPresent() ? extended.get() : summarize(bytes);
        int parsed = extended.isPresent() ? bytes.length - start.length() : bytes.length;
        if (parsed >= WORTH_SAVING_BYTES) {
            save(summary);
        }
        known = summary;
        if (!summary.skipped().isEmpty() && !noticed) {
            noticed = true;
            notices.accept(notice(summary.skipped()));
        }
        return summary.progress();
    }

    private static Optional<Summary> extend(Summary start, byte[] bytes) {
        int length = start.length();
        if (length == 0 || length > bytes.length || !start.checksum().equals(Checksum.of(bytes, length))) {
            return Optional.empty();
        }
        if (length == bytes.length) {
            return Optional.of(start);
        }
        History tail = History.parse(TextFiles.decode(Arrays.copyOfRange(bytes, length, bytes.length)));
        List<Event> events = tail.events();
        // A repeated event has the time of its first copy, so being newer also rules that out.
        if (bytes[length - 1] != '\n'
                || !tail.skippedLines().isEmpty()
                || events.isEmpty()
                || events.get(0).at().compareTo(start.newest()) <= 0) {
            return Optional.empty();
        }
        return Optional.of(summary(bytes, start.progress(), events, start.skipped()));
    }

    private static Summary summarize(byte[] bytes) {
        History history = History.parse(TextFiles.decode(bytes));
        return summary(bytes, Progress.NONE, history.events(), history.skippedLines());
    }

    private static Summary summary(byte[] bytes, Progress before, List<Event> events, List<Integer> skipped) {
        String newest = events.isEmpty() ? "" : events.get(events.size() - 1).at();
        return new Summary(bytes.length, Checksum.of(bytes, bytes.length), newest, skipped, before.after(events));
    }

    private String notice(List<Integer> lines) {
        String numbers =
                lines.stream().limit(MOST_LINES_NAMED).map(String::valueOf).collect(Collectors.joining(", "));
        return "Passed over " + (lines.size() == 1 ? "line " : "lines ") + numbers
                + (lines.size() > MOST_LINES_NAMED ? " and others" : "")
                + " of " + log.file() + ": not whole events (a torn write, or git conflict markers). The rest of your"
                + " progress stands. Delete those lines to end this notice.";
    }

    private Summary load(int logLength) {
        Summary none = new Summary(0, "", "", List.of(), Progress.NONE);
        if (logLength < WORTH_SAVING_BYTES) {
            return none;
        }
        try {
            Decoder in = new Decoder(Files.readAllBytes(file));
            if (in.number() != LAYOUT) {
                return none;
            }
            return new Summary(
                    in.number(),
                    in.text(),
                    in.text(),
                    in.list(Decoder::number),
                    new Progress(in.map(ProgressCache::readStanding), in.texts()));
        } catch (IOException | IllegalArgumentException missingOrDamaged) {
            return none;
        }
    }

    private void save(Summary summary) {
        Encoder out = new Encoder()
                .number(LAYOUT)
                .number(summary.length())
                .text(summary.checksum())
                .text(summary.newest());
        out.list(summary.skipped(), Encoder::number);
        out.map(summary.progress().standings(), ProgressCache::write)
                .texts(summary.progress().starts());
        try {
            SafeFiles.write(file, out.toBytes());
        } catch (IOException unwritable) {
            // Without a summary, the next command is slower and no less right.
        }
    }

    private static Standing readStanding(Decoder in) {
        return new Standing(
                in.flag(),
                in.text(),
                in.number(),
                in.flag(),
                in.flag()
                        ? Optional.of(new Event.Checked(in.text(), in.number(), in.number(), in.map(Decoder::text)))
                        : Optional.empty(),
                in.map(Decoder::number),
                in.flag());
    }

    private static void write(Encoder out, Standing standing) {
        out.flag(standing.started())
                .text(standing.folder())
                .number(standing.attempts())
                .flag(standing.passed());
        out.flag(standing.latest().isPresent());
        standing.latest()
                .ifPresent(latest -> out.text(latest.status())
                        .number(latest.score())
                        .number(latest.maxScore())
                        .map(latest.checks(), Encoder::text));
        out.map(standing.hints(), Encoder::number).flag(standing.revealed());
    }

    private record Summary(int length, String checksum, String newest, List<Integer> skipped, Progress progress) {}
}
