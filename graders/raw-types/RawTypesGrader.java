package grader;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;
import kata.probe.Suppressions;
import rawtypes.ChilledParcel;
import rawtypes.ColdVan;

class RawTypesGrader extends Grader {
    private final Suppressions suppressions = new Suppressions(syntax);

    @Check("keeps-working")
    void behavesAsBefore() {
        ChilledParcel fish = new ChilledParcel("N7", 900);
        ChilledParcel milk = new ChilledParcel("E2", 2_000);
        ChilledParcel cheese = new ChilledParcel("N7", 350);
        expect.given("van.load([900 g for N7, 2000 g for E2])", "van.load([350 g for N7])");
        ColdVan van = new ColdVan();
        van.load(List.of(fish, milk));
        van.load(List.of(cheese));
        expect.returns("van.manifest()", van.manifest(), List.of(fish, milk, cheese));
        Map<?, ?> totals = van.gramsByPostcode();
        expect.returns("van.gramsByPostcode()", totals, Map.of("E2", 2_000, "N7", 1_250));
        expect.is("The order of the postcodes", new ArrayList<>(totals.keySet()), List.of("E2", "N7"));
        expect.returns(
                "van.countAboard([2000 g for E2, 5 g for W1, 350 g for N7])",
                van.countAboard(List.of(milk, new ChilledParcel("W1", 5), cheese)),
                2);

        expect.then("van.manifest().clear()");
        Collection<?> copy = van.manifest();
        expect.attempt(copy::clear);
        expect.returns("van.manifest()", van.manifest(), List.of(fish, milk, cheese));

        expect.then("earlier = van.manifest()");
        expect.then("van.load([900 g for N7])");
        Object earlier = van.manifest();
        van.load(List.of(fish));
        expect.is("The copy in earlier", earlier, List.of(fish, milk, cheese));
        expect.returns("van.manifest()", van.manifest(), List.of(fish, milk, cheese, fish));
        expect.returns("van.countAboard([900 g for N7])", van.countAboard(List.of(fish)), 1);
        expect.returns("van.countAboard([900 g for N7, 900 g for N7])", van.countAboard(List.of(fish, fish)), 2);
    }

    @Check("refuses-dry")
    void refusesOtherLists() {
        client.rejects("""
                ColdVan van = new ColdVan();
                List<ChilledParcel> fish = List.of(new ChilledParcel("N7", 900));
                van.load(fish);
                List<DryParcel> books = List.of(new DryParcel("E2", 400));
                """, "van.load(books);", Refusal.TYPES);
        client.rejects("""
                ColdVan van = new ColdVan();
                List<Object> mixed = List.of(new ChilledParcel("N7", 900), new DryParcel("E2", 400));
                """, "van.load(mixed);", Refusal.TYPES);
    }

    @Check("typed-results")
    void needsNoCasts() {
        client.compiles("""
                ColdVan van = new ColdVan();
                for (ChilledParcel parcel : van.manifest()) {}
                for (String postcode : van.gramsByPostcode().keySet()) {
                    long grams = van.gramsByPostcode().get(postcode);
                }
                """);
    }

    @Check("any-scan")
    void countsAmongAnything() throws Exception {
        Object counts = client.run("""
                ColdVan van = new ColdVan();
                van.load(List.of(new ChilledParcel("N7", 900)));
                List<DryParcel> books = List.of(new DryParcel("N7", 900));
                Set<Object> mixed = Set.of("pallet 12", new ChilledParcel("N7", 900));
                return List.of(van.countAboard(books), van.countAboard(mixed));
                """);
        expect.is("The result", counts, List.of(0, 1));
    }

    @Check("no-raw-types")
    void leavesNothingToWarnAbout() {
        client.noWarnings("rawtypes", "unchecked");
        suppressions.none("rawtypes", "unchecked");
    }
}
