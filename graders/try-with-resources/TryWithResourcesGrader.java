package grader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Grader;
import trywithresources.Database;
import trywithresources.Exporter;
import trywithresources.Storage;

class TryWithResourcesGrader extends Grader {
    private static final String QUERY = "database.query()";
    private static final String CREATE = "storage.create()";
    private static final String NEXT = "cursor.next()";
    private static final String WRITE = "upload.write()";
    private static final String CLOSE_UPLOAD = "upload.close()";
    private static final String CLOSE_CURSOR = "cursor.close()";
    private static final List<Function<String, Throwable>> KINDS = List.of(
            IOException::new,
            IllegalStateException::new,
            Error::new,
            message -> new UncheckedIOException(message, new IOException("connection reset")));

    @Check("exports")
    void copiesEveryRow() throws Exception {
        for (List<String> rows : List.of(List.of("1,tea", "", "2,milk", "2,milk"), List.<String>of())) {
            expect.given("export(\"orders\"), where the table holds " + expect.show(rows));
            Night night = new Night(rows, List.of(), IOException::new);
            expect.returns("export(\"orders\")", night.export(), rows.size());
            expect.is("The file's name", night.fileName, "orders.csv");
            expect.is("The file", night.written, rows);
        }
        expect.given("export(\"orders\")");
        Night night = new Night(List.of(), List.of(QUERY), IOException::new);
        expect.attempt(night::export);
        expect.that(!night.calls.contains(CREATE), "A file was created, though the query could not be started.");
    }

    @Check("closes-all")
    void closesWhatItOpened() {
        onEveryKindOfNight((night, outcome) -> {
            List<String> closes = night.calls.stream()
                    .filter(call -> call.endsWith(".close()"))
                    .toList();
            List<String> due = Stream.of(CLOSE_UPLOAD, CLOSE_CURSOR)
                    .filter(night.due::contains)
                    .toList();
            expect.that(
                    closes.equals(due), "The calls to close were " + closes + ", but should have been " + due + ".");
        });
    }

    @Check("first-failure")
    @SuppressWarnings("ReferenceEquality") // The very object is promised.
    void throwsTheFirstFailure() {
        onEveryKindOfNight((night, outcome) -> {
            Throwable first = night.failures.isEmpty() ? null : night.failures.get(0);
            expect.that(
                    outcome.orElse(null) == first,
                    () -> "export "
                            + outcome.map(thrown -> "threw " + expect.show(thrown))
                                    .orElse("returned normally") + ", but should have "
                            + (first == null ? "returned" : "thrown " + expect.show(first)) + ".");
        });
    }

    @Check("later-failures")
    void losesNoFailure() {
        onEveryKindOfNight((night, outcome) -> {
            if (night.failures.size() > 1) {
                List<Throwable> reported =
                        outcome.stream().flatMap(this::withSuppressed).toList();
                for (Throwable failure : night.failures) {
                    expect.that(
                            reported.contains(failure),
                            () -> expect.show(failure) + " is lost: export neither threw it, nor attached it to what"
                                    + " it threw as a suppressed exception.");
                }
            }
        });
    }

    private Stream<Throwable> withSuppressed(Throwable thrown) {
        return Stream.concat(
                Stream.of(thrown), Arrays.stream(thrown.getSuppressed()).flatMap(this::withSuppressed));
    }

    /** Tries each step's failure with each combination of failing closes, the simplest first. */
    private void onEveryKindOfNight(BiConsumer<Night, Optional<Throwable>> rule) {
        List<List<String>> failingCloses =
                List.of(List.of(), List.of(CLOSE_UPLOAD), List.of(CLOSE_CURSOR), List.of(CLOSE_UPLOAD, CLOSE_CURSOR));
        for (Function<String, Throwable> kind : KINDS) {
            for (List<String> closes : failingCloses) {
                for (String step : List.of(NEXT, WRITE, CREATE, QUERY, "no step")) {
                    List<String> failing = new ArrayList<>(closes);
                    failing.add(step);
                    expect.given("export(\"orders\")");
                    Night night = new Night(List.of("1,tea", "2,milk"), failing, kind);
                    rule.accept(night, expect.attempt(night::export));
                }
            }
        }
    }

    /** A database and a storage in which the chosen calls fail. */
    private final class Night {
        private final Iterator<String> rows;
        private final List<String> failing;
        private final Function<String, Throwable> kind;
        private final List<String> calls = new ArrayList<>();
        private final List<String> due = new ArrayList<>();
        private final List<String> written = new ArrayList<>();
        private final List<Throwable> failures = new ArrayList<>();
        private String fileName;

        Night(List<String> rows, List<String> failing, Function<String, Throwable> kind) {
            this.rows = rows.iterator();
            this.failing = failing;
            this.kind = kind;
        }

        long export() throws Exception {
            return new Exporter(this::query, this::create).export("orders");
        }

        private Database.Cursor query(String table) throws IOException {
            expect.is("The table that was queried", table, "orders");
            call(QUERY);
            due.add(CLOSE_CURSOR);
            return new Database.Cursor() {
                @Override
                public String next() throws IOException {
                    expect.that(!calls.contains(CLOSE_CURSOR), "The cursor was read after it was closed.");
                    call(NEXT);
                    return rows.hasNext() ? rows.next() : null;
                }

                @Override
                public void close() throws IOException {
                    call(CLOSE_CURSOR);
                }
            };
        }

        private Storage.Upload create(String name) throws IOException {
            call(CREATE);
            due.add(CLOSE_UPLOAD);
            fileName = name;
            return new Storage.Upload() {
                @Override
                public void write(String row) throws IOException {
                    expect.that(!calls.contains(CLOSE_UPLOAD), "The upload was written to after it was closed.");
                    call(WRITE);
                    written.add(row);
                }

                @Override
                public void close() throws IOException {
                    call(CLOSE_UPLOAD);
                }
            };
        }

        private void call(String call) throws IOException {
            calls.add(call);
            if (!failing.contains(call)) {
                return;
            }
            Throwable failure = kind.apply(call + " failed");
            failures.add(failure);
            expect.then(call + " throws an " + expect.show(failure.getClass()));
            if (failure instanceof IOException io) {
                throw io;
            }
            if (failure instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure;
        }
    }
}
