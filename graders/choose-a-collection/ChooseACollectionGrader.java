package grader;

import chooseacollection.Scan;
import chooseacollection.Stocktake;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import kata.probe.Check;
import kata.probe.Draw;
import kata.probe.Grader;

class ChooseACollectionGrader extends Grader {
    private static final List<String> PRODUCTS = List.of("washers", "nuts", "bolts", "Nuts", "rivets");
    private static final List<Integer> AISLES = Arrays.asList(17, 2, null, 0, 100, -1, 999, Integer.MAX_VALUE);

    @Check("all-scans")
    void listsEveryScan() throws Exception {
        forAnyScans((stocktake, scans) -> expect.is("scans()", brief(stocktake.scans()), brief(scans)));
    }

    @Check("first-seen")
    void listsProductsAsFirstSeen() throws Exception {
        forAnyScans((stocktake, scans) -> expect.returns(
                "products()",
                new ArrayList<>(stocktake.products()),
                scans.stream().map(Scan::product).distinct().toList()));
    }

    @Check("by-aisle")
    void totalsByRisingAisle() throws Exception {
        forAnyScans((stocktake, scans) -> {
            Map<Integer, Integer> totals = new TreeMap<>(Comparator.nullsLast(Comparator.<Integer>naturalOrder()));
            scans.forEach(scan -> totals.merge(scan.aisle(), scan.units(), Integer::sum));
            var actual = stocktake.unitsByAisle();
            expect.returns("unitsByAisle()", new ArrayList<>(actual.entrySet()), new ArrayList<>(totals.entrySet()));
            totals.forEach(
                    (aisle, units) -> expect.returns("unitsByAisle().get(" + aisle + ")", actual.get(aisle), units));
        });
    }

    @Check("ranking")
    void ranksByUnitsAndThenByName() throws Exception {
        forAnyScans((stocktake, scans) -> {
            Map<String, Integer> totals = new TreeMap<>();
            scans.forEach(scan -> totals.merge(scan.product(), scan.units(), Integer::sum));
            List<String> ranked = new ArrayList<>(totals.keySet());
            ranked.sort(Comparator.comparing(totals::get, Comparator.reverseOrder()));
            expect.returns("ranking()", stocktake.ranking(), ranked);
        });
    }

    @Check("snapshots")
    void handsOutSnapshots() {
        isSnapshot("scans()", Stocktake::scans);
        isSnapshot("products()", Stocktake::products);
        isSnapshot("unitsByAisle()", stocktake -> stocktake.unitsByAisle().entrySet());
        isSnapshot("ranking()", Stocktake::ranking);
    }

    private void isSnapshot(String call, Function<Stocktake, Collection<?>> report) {
        expect.given();
        Stocktake stocktake = new Stocktake();
        add(stocktake, new Scan("nuts", 2, 40));
        expect.then("result = " + call);
        Collection<?> result = report.apply(stocktake);
        String before = expect.show(new ArrayList<>(result));
        add(stocktake, new Scan("bolts", 2, 10));
        String after = expect.show(new ArrayList<>(result));
        expect.that(after.equals(before), "The earlier result has changed, from " + before + " to " + after + ".");

        expect.then(call + ".clear()");
        List<?> whole = new ArrayList<>(report.apply(stocktake));
        expect.attempt(() -> report.apply(stocktake).clear());
        expect.returns(call, new ArrayList<>(report.apply(stocktake)), whole);
    }

    private void forAnyScans(BiConsumer<Stocktake, List<Scan>> rule) throws Exception {
        property.holds(150, draw -> {
            List<Scan> scans = new ArrayList<>();
            for (Scan scan : draw.list(0, 10, () -> scan(draw))) {
                scans.addAll(Collections.nCopies(draw.between(0, 3) == 3 ? 2 : 1, scan));
            }
            Stocktake stocktake = new Stocktake();
            scans.forEach(scan -> add(stocktake, scan));
            rule.accept(stocktake, scans);
        });
    }

    private static Scan scan(Draw draw) {
        return new Scan(draw.oneOf(PRODUCTS), draw.oneOf(AISLES), draw.oneOf(List.of(40, 200, 160)));
    }

    private void add(Stocktake stocktake, Scan scan) {
        expect.then("add(new Scan(\"" + scan.product() + "\", " + scan.aisle() + ", " + scan.units() + "))");
        stocktake.add(scan);
    }

    private static List<List<Object>> brief(Collection<Scan> scans) {
        return scans.stream()
                .map(scan -> Arrays.<Object>asList(scan.product(), scan.aisle(), scan.units()))
                .toList();
    }
}
