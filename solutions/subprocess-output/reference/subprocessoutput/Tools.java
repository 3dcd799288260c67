package subprocessoutput;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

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
        Future<String> output = drain(process.getInputStream(), "tool-output");
        Future<String> errors = drain(process.getErrorStream(), "tool-errors");
        try {
            int exitCode = process.waitFor();
            return new Result(exitCode, output.get(), errors.get());
        } catch (InterruptedException e) {
            process.destroy();
            throw e;
        } catch (ExecutionException e) {
            throw new IOException("Cannot read what the tool wrote", e.getCause());
        }
    }

    /** Reads a stream on a thread of its own, which ends when the stream does. */
    private static Future<String> drain(InputStream stream, String threadName) {
        FutureTask<String> text = new FutureTask<>(() -> read(stream));
        Thread reader = new Thread(text, threadName);
        reader.setDaemon(true);
        reader.start();
        return text;
    }

    private static String read(InputStream stream) throws IOException {
        try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
