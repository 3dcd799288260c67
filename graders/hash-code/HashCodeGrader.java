package grader;

import hashcode.Seat;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Sample;

class HashCodeGrader extends Grader {
    private static final List<String> SECTIONS = List.of("Stalls", "Circle", "Box A", "Box B", "Box C", "Balcony");

    @Check("finds-equal-seats")
    void findsASeatByAnEqualOne() {
        for (String section : SECTIONS) {
            for (int row : new int[] {4, 300}) {
                expect.given("sold.put(" + code(section, row, 12) + ", \"order 881\")");
                Map<Seat, String> sold = new HashMap<>();
                sold.put(seat(section, row, 12), "order 881");
                expect.returns(
                        "sold.get(" + code(section, row, 12) + ")", sold.get(seat(section, row, 12)), "order 881");
            }
        }
    }

    @Check("survives-repricing")
    void ignoresThePrice() {
        expect.given("seat = " + code("Stalls", 4, 12), "sold.put(seat, \"order 881\")", "seat.reprice(4500)");
        Seat seat = seat("Stalls", 4, 12);
        Map<Seat, String> sold = new HashMap<>();
        sold.put(seat, "order 881");
        seat.reprice(4500);
        expect.returns("seat.priceCents()", seat.priceCents(), 4500);
        expect.returns("sold.get(seat)", sold.get(seat), "order 881");

        expect.then("same = " + code("Stalls", 4, 12));
        expect.then("same.reprice(3000)");
        Seat same = seat("Stalls", 4, 12);
        same.reprice(3000);
        expect.returns("sold.get(same)", sold.get(same), "order 881");
    }

    @Check("spreads")
    void spreadsOverRowsNumbersAndSections() {
        Set<Integer> hashes = new HashSet<>();
        for (int row = 1; row <= 20; row++) {
            for (int number = 1; number <= 20; number++) {
                hashes.add(seat("Stalls", row, number).hashCode());
            }
        }
        expect.that(
                hashes.size() >= 200,
                "Among the 400 seats in rows 1 to 20 of the stalls, the number of different hash codes is "
                        + hashes.size() + ", but should be at least 200.");
        Map<Integer, String> sections = new HashMap<>();
        for (String section : SECTIONS) {
            String earlier = sections.put(seat(section, 4, 12).hashCode(), section);
            expect.that(
                    earlier == null,
                    () -> code(earlier, 4, 12) + " and " + code(section, 4, 12) + " have the same hash code.");
        }
    }

    /** "Aa" and "BB" have one hash code, and so, with the usual 31, have row 4, seat 43 and row 5, seat 12. */
    @Check("keeps-equals")
    void comparesPlacesOnly() {
        Seat seat = seat("Aa", 4, 43);
        seat.reprice(4500);
        expect.given("seat = " + code("Aa", 4, 43), "seat.reprice(4500)");
        for (String section : List.of("Aa", "BB", "aa")) {
            for (int row : new int[] {4, 5}) {
                for (int number : new int[] {43, 12}) {
                    expect.returns(
                            "seat.equals(" + code(section, row, number) + ")",
                            seat.equals((Object) seat(section, row, number)),
                            section.equals("Aa") && row == 4 && number == 43);
                }
            }
        }
        expect.given();
        contracts.equality(List.of(new Sample<>(code("Aa", 4, 43), seat), new Sample<>("\"Aa\"", "Aa")));
    }

    private static Seat seat(String section, int row, int number) {
        return new Seat(new String(section), row, number);
    }

    private static String code(String section, int row, int number) {
        return "new Seat(\"" + section + "\", " + row + ", " + number + ")";
    }
}
