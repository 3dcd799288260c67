package grader;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import kata.probe.Check;
import kata.probe.Grader;
import measurefirst.LoadCheck;
import measurefirst.ScanLog;

class MeasureFirstGrader extends Grader {
    private record Work(long reads, long comparisons) {}

    private record Unprintable(String name) {
        @Override
        public String toString() {
            return "a barcode";
        }
    }

    private long reads;
    private long comparisons;

    @Check("same-answers")
    void reportsTheSameItems() throws Exception {
        List<String> barcodes = List.of("tv", "fan", "Aa", "BB"); // The last two have one hash code.
        property.holds(200, draw -> {
            List<String> manifest = draw.list(0, 7, () -> draw.oneOf(barcodes));
            List<String> scans = draw.list(0, 7, () -> new String(draw.oneOf(barcodes)));
            expect.given("manifest = " + expect.show(manifest), "log = " + expect.show(scans));
            List<String> passed = new ArrayList<>(manifest);
            List<String> unscanned = new ArrayList<>(manifest);
            scans.forEach(unscanned::remove);
            expect.returns("missing(manifest, log)", LoadCheck.missing(passed, log(scans)), unscanned);
            expect.is("Afterwards, manifest", passed, manifest);
        });
        expect.given("manifest = [a, b], two unequal barcodes with the same toString()", "log = [b]");
        var missing = LoadCheck.missing(
                List.of(new Unprintable("a"), new Unprintable("b")), log(List.of(new Unprintable("b"))));
        expect.returns(
                "missing(manifest, log)",
                missing.stream().map(Unprintable::name).toList(),
                List.of("a"));
    }

    @Check("few-reads")
    void readsInStepWithTheLoad() {
        growsInStep("reads of the log", measure(100).reads(), measure(800).reads());
    }

    @Check("few-comparisons")
    void comparesInStepWithTheLoad() {
        growsInStep(
                "calls of equals and hashCode",
                measure(100).comparisons(),
                measure(800).comparisons());
    }

    @Check("up-to-date")
    void seesNewScans() {
        List<String> manifest = new ArrayList<>(List.of("tv", "fan"));
        List<String> scans = new ArrayList<>(List.of("tv"));
        ScanLog<String> log = log(scans);
        expect.given("manifest = [\"tv\", \"fan\"]", "log = [\"tv\"]");
        for (int time = 0; time < 2; time++) {
            expect.returns("missing(manifest, log)", LoadCheck.missing(manifest, log), List.of("fan"));
            expect.then("missing(manifest, log)");
        }
        expect.then("\"fan\" is scanned into the same log");
        scans.add("fan");
        expect.returns("missing(manifest, log)", LoadCheck.missing(manifest, log), List.of());
    }

    /** Every tenth item is missing, and the others were scanned in no particular order. */
    private Work measure(int items) {
        List<Barcode> manifest = new ArrayList<>();
        List<Barcode> scans = new ArrayList<>();
        for (int number = 0; number < items; number++) {
            manifest.add(new Barcode(number));
            if (number % 10 != 0) {
                scans.add(new Barcode(number));
            }
        }
        Collections.shuffle(scans, new Random(1));
        List<Barcode> unscanned =
                manifest.stream().filter(barcode -> barcode.number % 10 == 0).toList();

        expect.given("loading all but every tenth of " + items + " items");
        reads = 0;
        comparisons = 0;
        var missing = LoadCheck.missing(manifest, log(scans));
        Work work = new Work(reads, comparisons);
        expect.returns("missing(manifest, log)", missing, unscanned);
        return work;
    }

    private void growsInStep(String what, long small, long large) {
        expect.given();
        expect.that(
                large <= 20 * small,
                () -> String.format(
                        Locale.ROOT,
                        "One call of missing made\n    %,d %s for 100 items\n    %,d %s for 800 items\n"
                                + "For 8 times the items, at most 20 times the work is allowed.",
                        small,
                        what,
                        large,
                        what));
    }

    private <B> ScanLog<B> log(List<B> scans) {
        return new ScanLog<>() {
            @Override
            public int size() {
                return scans.size();
            }

            @Override
            public B read(int row) {
                reads++;
                return scans.get(row);
            }
        };
    }

    private final class Barcode {
        private final int number;

        Barcode(int number) {
            this.number = number;
        }

        @Override
        public boolean equals(Object other) {
            comparisons++;
            return other instanceof Barcode barcode && number == barcode.number;
        }

        @Override
        public int hashCode() {
            comparisons++;
            return number;
        }

        @Override
        public String toString() {
            return "item " + number;
        }
    }
}
