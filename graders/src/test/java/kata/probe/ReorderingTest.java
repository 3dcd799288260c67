package kata.probe;

import static org.assertj.core.api.Assertions.assertThat;

import kata.worker.Trial;
import org.junit.jupiter.api.Test;

class ReorderingTest {
    private final Trial size = Trial.on("""
            public enum Size {
                SMALL(1),
                /** The usual one. */
                MEDIUM(20) { @Override public int grams() { return 25; } },
                @Deprecated LARGE(300);

                private final int grams;
                Size(int grams) { this.grams = grams; }
                public int grams() { return grams; }
            }""");

    @Test
    void movesEachConstantWithItsArgumentsAndBody() {
        size.passes("""
                Object grams = new Reordering(this)
                        .run("return Arrays.stream(Size.values()).map(Size::grams).toList();", Size.class);
                expect.is("The weights", grams, List.of(300, 25, 1));
                expect.is("The original position", Size.SMALL.ordinal(), 0);""");
    }

    @Test
    void tellsTheNewOrder() {
        assertThat(size.fails("""
                        Object position = new Reordering(this).run("return Size.SMALL.ordinal();", Size.class);
                        expect.is("The position", position, 0);""")).contains("LARGE, MEDIUM, SMALL").endsWith("The position is 2, but should be 0.");
    }
}
