package kata.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kata.wire.Message;
import kata.wire.Source;
import org.junit.jupiter.api.Test;

class LinkingTest {
    private final Trial order = Trial.on("""
            public class Order {
                public static final int LIMIT = 5;
                public int size() { return 1; }
                public List<String> lines() { return List.of("a"); }
                public void add(String line) {}
                public static class Builder { public Order build() { return new Order(); } }
            }""", "public interface Rule { boolean allows(Order order); }");

    private static final String RULE = "public interface Rule { boolean allows(Order order); }";

    @Test
    void whateverIsSourceCompatibleLinks() {
        order.learner(
                        "public record Order() { public static long LIMIT = 6; public long size() { return 1; } public Order add(String... lines) { return this; } }",
                        RULE)
                .passes(
                        "new Order().add(\"a\"); expect.returns(\"size()\", new Order().size(), 1); expect.is(\"LIMIT\", Order.LIMIT, 6);");
    }

    @Test
    void aChangedConstantIsNotTakenFromThePrecompiledGrader() {
        assertThat(Trial.on("public class Order { public static final int LIMIT = 5; }")
                        .learner("public class Order { public static final int LIMIT = 9; }")
                        .fails("expect.is(\"LIMIT\", Order.LIMIT, 5);"))
                .contains("LIMIT is 9");
    }

    @Test
    void aCheckThatNeedsNothingMissingStillRuns() {
        order.learner("public class Order { public int size() { return 1; } }", RULE)
                .members("Runnable other(Order.Builder builder) { return () -> builder.build(); }")
                .passes("expect.returns(\"size()\", new Order().size(), 1);");
    }

    @Test
    void namesAMissingTypeThroughAHelper() {
        assertThat(order.learner("public class Order {}", RULE)
                        .members("Object make() { return new Order.Builder().build(); }")
                        .blocks("make();"))
                .isEqualTo("Needs a public static nested class `Builder` in `Order`.");
    }

    @Test
    void namesAMissingMethod() {
        assertThat(order.learner("public class Order {}", RULE).blocks("new Order().add(\"a\");"))
                .isEqualTo("Needs a method `public void add(String)` in `Order`.");
    }

    @Test
    void comparesADeclarationThatDoesNotFit() {
        assertThat(order.learner("public class Order { int size() { return 1; } }", RULE)
                        .blocks("new Order().size();"))
                .startsWith("Needs a method `public int size()` in `Order`.\nYours is declared as `int size()`.");
    }

    @Test
    void wrongParametersAreShownWithoutTheGradersArguments() {
        assertThat(order.learner("public class Order { public void add(int line) {} }", RULE)
                        .blocks("new Order().add(\"a\");"))
                .isEqualTo(
                        "Needs a method `public void add(String)` in `Order`.\nYours is declared as `public void add(int)`.");
    }

    @Test
    void namesTheMethodThatAPlugInImplements() {
        assertThat(order.learner("public class Order {}", "public interface Rule { boolean permits(Order order); }")
                        .members(
                                "static class Never implements Rule { @Override public boolean allows(Order order) { return false; } }")
                        .blocks("new Never();"))
                .isEqualTo("Needs a method `public boolean allows(Order)` in `Rule`.");
    }

    @Test
    void nothingPassesWithoutTheKatasOwnTypes() {
        assertThat(order.learner(List.<Source>of()).blocks(""))
                .contains("Needs a public class `Order` in src/main/java/shop/Order.java.");
    }

    @Test
    void aNullFromTheLearnerIsTheirFailureNotTheGraders() {
        assertThat(order.learner("public class Order { public List<String> lines() { return null; } }", RULE)
                        .fails("new Order().lines().size();"))
                .isEqualTo("Order.lines() returned null.");
    }

    @Test
    void aCheckThatAlsoBreaksOnTheReferenceIsAFault() {
        assertThat(order.reply("new Order().lines().get(7);")).isInstanceOf(Message.Fault.class);
    }

    @Test
    void aCheckThatTripsOnlyOverTheLearnersResultFails() {
        assertThat(order.learner("public class Order { public List<String> lines() { return List.of(); } }", RULE)
                        .evidence("new Order().lines().get(0);", Message.Ending.FAILED_UNWORDED))
                .startsWith("Using what your code returned");
    }
}
