package kata.cli.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Measurements in milliseconds, or mebibytes, and how they are printed. */
final class Samples {
    private final List<Double> values = new CopyOnWriteArrayList<>();

    static double time(Callable<?> action) throws Exception {
        long start = System.nanoTime();
        action.call();
        return (System.nanoTime() - start) / 1e6;
    }

    static void report(String what, String format, Object... values) {
        System.out.printf("%-62s %s%n", what, String.format(Locale.ROOT, format, values));
    }

    /** The resident memory of a process and its descendants, in mebibytes. Linux only. */
    static double residentMemory(ProcessHandle process) {
        return Stream.concat(Stream.of(process), process.descendants())
                .mapToDouble(each -> {
                    try (Stream<String> status = Files.lines(Path.of("/proc/" + each.pid() + "/status"))) {
                        return status.filter(line -> line.startsWith("VmRSS"))
                                .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                                .sum();
                    } catch (IOException | UncheckedIOException ended) {
                        return 0;
                    }
                })
                .sum();
    }

    /** Waits for a process, and returns the most that it and its descendants held at once. */
    static double peakMemory(Process process, int everyMillis) throws InterruptedException {
        double peak = 0;
        while (!process.waitFor(everyMillis, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, residentMemory(process.toHandle()));
        }
        return peak;
    }

    void add(double value) {
        values.add(value);
    }

    int count() {
        return values.size();
    }

    double median() {
        return percentile(50);
    }

    double percentile(int percent) {
        return values.stream().sorted().toList().get((int) Math.ceil(values.size() * percent / 100.0) - 1);
    }
}
