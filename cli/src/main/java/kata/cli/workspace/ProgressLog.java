package kata.cli.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.time.Clock;
import java.time.Instant;
import java.util.HexFormat;
import kata.cli.system.UserError;

/** A workspace's append-only JSON Lines log. All progress is derived from it. */
public final class ProgressLog {
    private static final int ID_BYTES = 12;

    private final Path file;
    private final Clock clock;

    ProgressLog(Path file, Clock clock) {
        this.file = file;
        this.clock = clock;
    }

    public Path file() {
        return file;
    }

    public byte[] bytes() {
        try {
            return Files.readAllBytes(file);
        } catch (NoSuchFileException nothingYet) {
            return new byte[0];
        } catch (IOException e) {
            throw UserError.cannot("read", file, e);
        }
    }

    /** Adds an event, and returns once it is on the disk. Other processes may be adding theirs. */
    void append(String kata, String folder, Event.Detail detail) {
        String line = new Event(newId(), timestamp(clock.instant()), kata, folder, detail).toJson() + "\n";
        // Closing the channel releases the lock, and so does a kill.
        try (FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE)) {
            channel.lock();
            long end = channel.size();
            requireUtf8(channel);
            ByteBuffer bytes = ByteBuffer.wrap((endsInTornLine(channel, end) ? "\n" + line : line).getBytes(UTF_8));
            try {
                while (bytes.hasRemaining()) {
                    channel.write(bytes, end + bytes.position());
                }
                channel.force(false);
            } catch (IOException e) {
                channel.truncate(end);
                throw e;
            }
        } catch (IOException e) {
            throw UserError.cannot("record your progress in", file, e);
        }
    }

    private void requireUtf8(FileChannel channel) throws IOException {
        ByteBuffer start = ByteBuffer.allocate(4);
        int length = channel.read(start, 0);
        for (int i = 0; i < length; i++) {
            if (start.get(i) == 0) {
                throw new UserError(file + " was saved as UTF-16, so nothing can be added to it. Save it as UTF-8.");
            }
        }
    }

    private static boolean endsInTornLine(FileChannel channel, long end) throws IOException {
        ByteBuffer last = ByteBuffer.allocate(1);
        return end > 0 && channel.read(last, end - 1) == 1 && last.get(0) != '\n';
    }

    private static String timestamp(Instant now) {
        String seconds = Instant.ofEpochSecond(now.getEpochSecond()).toString();
        return seconds.substring(0, seconds.length() - 1) + "."
                + String.valueOf(1000 + now.toEpochMilli() % 1000).substring(1) + "Z";
    }

    private static String newId() {
        // SecureRandom reads the same device, after loading the security providers for longer than a command takes.
        try (InputStream random = new FileInputStream("/dev/urandom")) {
            return HexFormat.of().formatHex(random.readNBytes(ID_BYTES));
        } catch (IOException noSuchDevice) {
            byte[] bytes = new byte[ID_BYTES];
            new SecureRandom().nextBytes(bytes);
            return HexFormat.of().formatHex(bytes);
        }
    }
}
