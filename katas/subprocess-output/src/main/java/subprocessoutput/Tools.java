package subprocessoutput;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Runs command-line tools to their end. */
public final class Tools {
    private Tools() {}

    /** How a tool ended, and what it wrote to its standard output and its standard error. */
    public record Result(int exitCode, String output, String errors) {}

    /**
     * Gives a process that has just been started an empty input, waits for it to exit, and returns all that it wrote,
     * decoded as UTF-8.
     *
     * @throws IOException if one of its streams cannot be read
     * @throws InterruptedException if this thread is interrupted while the process runs, which is then destroyed
     */
    public static Result finish(Process process) throws IOException, InterruptedException {
        process.getOutputStream().close();
        try {
            int exitCode = process.waitFor();
            return new Result(exitCode, read(process.getInputStream()), read(process.getErrorStream()));
        } catch (InterruptedException e) {
            process.destroy();
            throw e;
        }
    }

    private static String read(InputStream stream) throws IOException {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
