package grader;

import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import swallowedexceptions.MeterImport;
import swallowedexceptions.Report;

class SwallowedExceptionsGrader extends Grader {
    private static final List<String> LINES = List.of("m1,10", "m2,20", "m3,30", "m4,40");

    private final List<String> stored = new ArrayList<>();
    private final List<String> tried = new ArrayList<>();

    @Check("stores-good-lines")
    void storesAsBefore() throws Exception {
        Report report = run(List.of("m1,10", "", " m2 , 5000000000 ", "  "), Map.of());
        agrees(report, List.of("m1=10", "m2=5000000000"), List.of());
    }

    @Check("reports-malformed")
    void reportsMalformedLines() throws Exception {
        Report report = run(List.of("m1,-", "m2,20", "", "m3", "m4,4.5", "m5,", "m6,60", "m7,1,500"), Map.of());
        agrees(report, List.of("m2=20", "m6=60"), List.of(1, 4, 5, 6, 8));
        for (var failure : report.failures()) {
            var cause = expect.notNull("cause() of the failure for line " + failure.line(), failure.cause());
            expect.that(
                    cause instanceof NumberFormatException
                            || (cause.getMessage() != null
                                    && !cause.getMessage().isBlank()),
                    "The failure for line " + failure.line() + " holds " + expect.show(cause)
                            + ", which has no message to say what is wrong.");
        }
    }

    @Check("reports-refused")
    void reportsWhatTheStoreRefused() throws Exception {
        // A time-out is an InterruptedIOException, but no request to stop.
        List<Exception> refusals = List.of(new SocketTimeoutException("timed out"), new IOException("row locked"));
        Report report = run(LINES, Map.of("m2", refusals.get(0), "m4", refusals.get(1)));
        agrees(report, List.of("m1=10", "m3=30"), List.of(2, 4));
        for (int i = 0; i < refusals.size(); i++) {
            var failure = report.failures().get(i);
            expect.that(
                    leadsTo(failure.cause(), refusals.get(i)),
                    "The failure for line " + failure.line() + " holds " + expect.show(failure.cause())
                            + ", not the exception that the store threw.");
        }
    }

    @Check("stops-on-interrupt")
    void stopsAndPassesTheInterruptOn() {
        for (int line : new int[] {2, 4}) {
            List<Report> reports = new ArrayList<>();
            Optional<Throwable> thrown =
                    expect.attempt(() -> reports.add(run(LINES, Map.of("m" + line, new InterruptedException()))));
            boolean flagged = Thread.interrupted();
            if (tried.size() > line) {
                throw new Evidence("The import went on, and gave the store " + tried.get(line) + ".");
            }
            expect.that(
                    flagged
                            || thrown.filter(InterruptedException.class::isInstance)
                                    .isPresent(),
                    "run " + thrown.map(e -> "threw " + expect.show(e)).orElse("returned normally")
                            + ", and the thread's interrupt flag is not set. The request to stop is lost.");
            for (Report report : reports) {
                expect.returns("report.stored()", report.stored(), line - 1);
            }
        }
    }

    @Check("bugs-pass")
    void letsABugOut() {
        for (RuntimeException bug : List.of(
                new IllegalStateException("closed"),
                new NullPointerException("pool"),
                new NumberFormatException("the store's port setting"))) {
            expect.thrown("run", bug.getClass(), () -> run(LINES, Map.of("m2", bug)));
        }
    }

    private Report run(List<String> lines, Map<String, Exception> trouble) throws Exception {
        stored.clear();
        tried.clear();
        expect.given("run(" + expect.show(lines) + ")");
        return new MeterImport((meter, litres) -> {
                    tried.add(meter);
                    Exception failure = trouble.get(meter);
                    if (failure == null) {
                        stored.add(meter + "=" + litres);
                        return;
                    }
                    expect.then(expect.caller() + " stores " + meter + ", which throws " + expect.show(failure));
                    if (failure instanceof IOException refusal) {
                        throw refusal;
                    }
                    if (failure instanceof InterruptedException interrupt) {
                        throw interrupt;
                    }
                    throw (RuntimeException) failure;
                })
                .run(lines);
    }

    private void agrees(Report report, List<String> readings, List<Integer> failedLines) {
        expect.is("What the store holds", stored, readings);
        expect.is(
                "The list of failed lines in the report",
                report.failures().stream().map(failure -> failure.line()).toList(),
                failedLines);
        expect.returns("report.stored()", report.stored(), readings.size());
    }

    private static boolean leadsTo(Throwable start, Throwable original) {
        return Stream.iterate(start, Objects::nonNull, Throwable::getCause)
                .limit(10)
                .anyMatch(original::equals);
    }
}
