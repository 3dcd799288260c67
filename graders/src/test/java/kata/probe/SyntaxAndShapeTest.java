package kata.probe;

import static org.assertj.core.api.Assertions.assertThat;

import kata.worker.Trial;
import org.junit.jupiter.api.Test;

class SyntaxAndShapeTest {
    private final Trial size = Trial.on("""
            public enum Size {
                SMALL, LARGE;
                public int code() { return helper(); }
                private int helper() { return ordinal(); }
                // ordinal() in a comment
                public static void main(String[] args) { SMALL.ordinal(); }
            }""", """
            public class Cart {
                public int count;
                @Deprecated
                protected List<String> names(int... ids) { return null; }
            }""", "public record Price(long cents) {}");

    @Test
    void findsCallsByWhatTheyResolveToAndNotByText() {
        assertThat(size.fails("syntax.forbid(syntax.calls(\"java.lang.Enum\", \"ordinal\"), \"Uses position:\");"))
                .isEqualTo("Uses position:\n    Size.java:4:  private int helper() { return ordinal(); }");
    }

    @Test
    void followsHelpersAndLeavesOutWhatTheCompilerAdded() {
        size.passes("""
                expect.is("methods", syntax.withHelpers(syntax.methods("shop.Size", "code")).size(), 2);
                expect.is("written", syntax.type("shop.Price").find(MethodTree.class).size(), 0);
                expect.is("news", syntax.find(NewClassTree.class).stream().filter(n -> !n.isA("shop.Size")).count(), 0);
                var helper = syntax.methods("shop.Size", "helper").get(0);
                expect.is("uses", syntax.references(helper.element().get()).size(), 1);
                expect.is("owner", helper.enclosing(ClassTree.class).get(), syntax.type("shop.Size"));""");
    }

    @Test
    void followsHelpersThroughAFunctionInAField() {
        Trial.on("""
                public class Till {
                    private static final java.util.function.IntUnaryOperator TAX = Till::tax;
                    private static final int FEE = fee();
                    public int total(int net) { return TAX.applyAsInt(net) + FEE; }
                    private static int tax(int net) { return net * 2; }
                    private static int fee() { return 1; }
                }""").passes("""
                var reached = syntax.withHelpers(syntax.methods("shop.Till", "total"));
                expect.is("names", reached.stream().map(m -> "" + m.tree().getName()).toList(), List.of("total", "tax"));""");
    }

    @Test
    void namesTheMembersThatAreTooOpen() {
        assertThat(size.fails("shape.exposesOnly(Cart.class);"))
                .contains("public int count  (Cart.java:2)", "protected List<String> names(int...)  (Cart.java:4)");
        assertThat(size.fails("shape.noOpenConstructor(Cart.class);"))
                .contains("public Cart()  (implicit, Cart.java:1)");
        assertThat(size.fails("shape.notExtensible(Cart.class);")).contains("Cart (Cart.java:1)");
        assertThat(size.fails("shape.privateFields(Cart.class);")).contains("count");
        size.passes(
                "shape.finalFields(Price.class); shape.notExtensible(Price.class); shape.exposesOnly(Price.class, \"cents\");");
    }

    @Test
    void aMissingTypeBlocks() {
        assertThat(size.blocks("shape.type(\"shop.Cart$Line\");")).isEqualTo("Needs a type `Cart.Line`.");
    }
}
