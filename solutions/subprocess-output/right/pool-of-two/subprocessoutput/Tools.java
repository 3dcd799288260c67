package subprocessoutput;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

public final class Tools {
    private Tools() {}

    public record Result(int exitCode, String output, String errors) {}

    public static Result finish(Process process) throws IOException, InterruptedException {
        ExecutorService readers = Executors.newFixedThreadPool(2);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        try {
            process.getOutputStream().close();
            List<Callable<Long>> copies = List.of(
                    () -> process.getInputStream().transferTo(out),
                    () -> process.getErrorStream().transferTo(err));
            for (Future<Long> copy : readers.invokeAll(copies)) {
                copy.get();
            }
            return new Result(
                    process.waitFor(), out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } finally {
            readers.shutdown();
            if (process.isAlive()) {
                process.destroyForcibly();
            }
        }
    }
}
