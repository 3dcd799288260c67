package kata.probe;

import static org.assertj.core.api.Assertions.assertThat;

import kata.worker.Trial;
import org.junit.jupiter.api.Test;

class ExpectTest {
    private final Trial till = Trial.on("""
            public class Till {
                public int total() { return 3; }
                public void refund() { throw new IllegalStateException("closed"); }
                public static int twice(int n) { return n > 99 ? n : 2 * n; }
                public static int sum(List<Integer> all) { return all.size() > 2 ? -1 : all.stream().mapToInt(n -> n).sum(); }
            }""");

    @Test
    void tellsTheStoryAboveAMismatch() {
        assertThat(
                        till.fails(
                                "expect.given(\"add(1)\"); expect.then(\"add(3)\"); expect.returns(\"total()\", new Till().total(), 4);"))
                .isEqualTo(
                        "After these steps:\n    add(1)\n    add(3)\ntotal() returned 3, but should have returned 4.");
    }

    @Test
    void comparesWholeNumbersByValueAndArraysByContent() {
        till.passes(
                "expect.returns(\"total()\", new Till().total(), 3L); expect.is(\"it\", new int[] {1}, new int[] {1});");
    }

    @Test
    void namesTheWrongExceptionWithTheLearnersLine() {
        assertThat(till.fails("expect.thrown(\"refund()\", IllegalArgumentException.class, new Till()::refund);"))
                .isEqualTo(
                        "refund() should have thrown IllegalArgumentException, but threw IllegalStateException: closed\n"
                                + "    at Till.java:3, in Till.refund()");
    }

    @Test
    void anAttemptDoesNotSwallowEvidence() {
        assertThat(till.fails("expect.attempt(() -> expect.that(false, \"inner\"));"))
                .isEqualTo("inner");
    }

    @Test
    void shrinksANumberToTheSmallestThatFails() {
        assertThat(till.fails("""
                property.holds(50, draw -> {
                    int n = draw.between(0, 1_000_000);
                    expect.returns("twice(" + n + ")", Till.twice(n), 2 * n);
                });""")).startsWith("twice(100) returned 100");
    }

    @Test
    void shrinksAListToTheShortestThatFails() {
        assertThat(till.fails("""
                property.holds(50, draw -> {
                    List<Integer> all = draw.list(0, 30, () -> draw.between(-50, 50));
                    expect.returns("sum(" + all + ")", Till.sum(all), all.stream().mapToInt(n -> n).sum());
                });""")).startsWith("sum([0, 0, 0]) returned -1");
    }

    @Test
    void drawsCoverTheirRangeAndStayInIt() {
        till.passes("""
                Set<Integer> seen = new TreeSet<>();
                property.holds(200, draw -> seen.add(draw.between(-2, 5)));
                expect.is("seen", seen, Set.of(-2, -1, 0, 1, 2, 3, 4, 5));
                property.holds(200, draw -> seen.add(draw.between(Integer.MIN_VALUE, Integer.MAX_VALUE)));
                expect.that(seen.contains(Integer.MIN_VALUE) && seen.contains(Integer.MAX_VALUE), "no extremes");""");
    }

    @Test
    void findsAnOrderThatOverflows() {
        assertThat(till.fails("""
                contracts.ordering(
                        List.of(new Sample<>("1", 1), new Sample<>("-2", -2), new Sample<>("MAX", Integer.MAX_VALUE)),
                        (Integer a, Integer b) -> a - b, "compare(%s, %s)");""")).startsWith("The order is not transitive. With\n    a = 1\n    b = MAX\n    c = -2");
    }

    @Test
    void findsEqualsThatIsNotTransitive() {
        assertThat(
                        Trial.on(
                                        "public record Near(int n) { public boolean equals(Object o) { return o instanceof Near x && Math.abs(x.n - n) < 2; } }")
                                .fails(
                                        "contracts.equality(List.of(new Sample<>(\"1\", new Near(1)), new Sample<>(\"2\", new Near(2)), new Sample<>(\"3\", new Near(3))));"))
                .contains("equals is not transitive", "a = 1\n    b = 2\n    c = 3");
    }
}
