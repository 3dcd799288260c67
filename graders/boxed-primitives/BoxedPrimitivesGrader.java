package grader;

import boxedprimitives.Stocktake;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kata.probe.Check;
import kata.probe.Grader;

class BoxedPrimitivesGrader extends Grader {
    private static final int ABSENT = -1;

    @Check("equal-counts")
    void reportsOnlyRealDifferences() {
        int[] counts = {5, 500, 501, 0, 127, 128, 16_777_216, 16_777_217, Integer.MAX_VALUE, ABSENT};
        for (int booked : counts) {
            for (int counted : counts) {
                Stocktake stocktake = stocktake(bolts(booked), bolts(counted));
                boolean differ = Math.max(0, booked) != Math.max(0, counted);
                expect.returns("discrepancies()", stocktake.discrepancies(), differ ? List.of("bolt") : List.of());
            }
        }
        Stocktake mixed = stocktake(Map.of("washer", 900, "nut", 300, "bolt", 2), Map.of("nut", 300, "clip", 1));
        expect.returns("discrepancies()", mixed.discrepancies(), List.of("bolt", "clip", "washer"));
    }

    @Check("missing-is-zero")
    void countsAMissingItemAsZero() {
        for (int booked : new int[] {500, 0, ABSENT}) {
            for (int counted : new int[] {480, ABSENT, 500}) {
                Stocktake stocktake = stocktake(bolts(booked), bolts(counted));
                String call = "shortfall(\"bolt\")";
                expect.returns(
                        call,
                        expect.succeeds(call, () -> stocktake.shortfall("bolt")),
                        Math.max(0, booked) - Math.max(0, counted));
            }
        }
    }

    @Check("exact-weight")
    void addsWeightsExactly() {
        for (int[] parcels : new int[][] {{250, 1200, 40}, {}, {2_000_000_000, 2_000_000_000, 1}}) {
            expect.returns(
                    "totalGrams(" + expect.show(parcels) + ")",
                    Stocktake.totalGrams(parcels),
                    Arrays.stream(parcels).asLongStream().sum());
        }
    }

    @Check("no-garbage")
    void allocatesNothingPerParcel() throws Exception {
        int[] parcels = IntStream.range(1000, 21_000).toArray();
        expect.given("parcels = " + parcels.length + " weights");
        expect.returns("totalGrams(parcels)", Stocktake.totalGrams(parcels), 219_990_000);
        long bytes = memory.bytes(() -> Stocktake.totalGrams(parcels));
        expect.that(
                bytes < parcels.length,
                "totalGrams(parcels) allocated " + bytes + " bytes, or " + bytes / parcels.length + " a parcel.");
    }

    private Stocktake stocktake(Map<String, Integer> booked, Map<String, Integer> counted) {
        expect.given(
                "booked = " + expect.show(new TreeMap<>(booked)), "counted = " + expect.show(new TreeMap<>(counted)));
        return new Stocktake(booked, counted);
    }

    private static Map<String, Integer> bolts(int count) {
        return count == ABSENT ? Map.of() : Map.of("bolt", count);
    }
}
