package kata.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import kata.wire.Problem;
import kata.wire.Source;
import org.junit.jupiter.api.Test;

class ProblemsTest {
    private static final Source CART = new Source("shop/Cart.java", "package shop;\npublic class Cart {}");

    private static List<Problem> problems(Source... sources) {
        return Trial.on("public class Cart {}").learner(List.of(sources)).problems();
    }

    private static Problem only(Source... sources) {
        List<Problem> problems = problems(sources);
        assertThat(problems).hasSize(1);
        return problems.get(0);
    }

    @Test
    void aCompileErrorHasItsLineAndColumn() {
        assertThat(only(new Source(CART.path(), "package shop;\npublic class Cart {\n\tint n = \"x\";\n}")))
                .isEqualTo(new Problem(
                        CART.path(),
                        3,
                        10,
                        "incompatible types: String cannot be converted to int",
                        "\tint n = \"x\";"));
    }

    @Test
    void namesPastedCharacters() {
        assertThat(only(new Source(CART.path(), "package shop;\npublic\u00a0class Cart {}"))
                        .message())
                .startsWith("Line 2 has a no-break space (U+00A0)");
        assertThat(only(new Source(CART.path(), "package shop;\npublic class Cart {\nString s = \u201chi\u201d; }"))
                        .message())
                .startsWith("Line 3 has a left double quotation mark (U+201C)")
                .contains("straight quote");
    }

    @Test
    void explainsAChangedOrMissingPackageLine() {
        assertThat(only(new Source(CART.path(), "package mine;\npublic class Cart {}"))
                        .message())
                .contains("changed to mine", "package shop;");
        assertThat(only(new Source(CART.path(), "public class Cart {}")).message())
                .contains("package line is missing");
    }

    @Test
    void explainsAMisnamedFileAndARenamedClass() {
        assertThat(only(new Source("shop/cart.java", CART.text())).message()).endsWith("Rename the file to Cart.java.");
        assertThat(only(new Source(CART.path(), "package shop; public class Trolley {}"))
                        .message())
                .contains("The grader looks for Cart");
    }

    @Test
    void blamesTheCopyAndNotTheOriginal() {
        Problem problem = only(new Source("shop/Cart copy.java", CART.text()), CART);
        assertThat(problem.file()).isEqualTo("shop/Cart copy.java");
        assertThat(problem.message()).contains("second copy of Cart");
    }

    @Test
    void refusesReservedPackagesAndHidesJunit() {
        assertThat(only(CART, new Source("kata/probe/Expect.java", "package kata.probe; public class Expect {}"))
                        .message())
                .contains("reserved");
        assertThat(only(new Source(
                                CART.path(), "package shop; import org.junit.jupiter.api.Test; public class Cart {}"))
                        .message())
                .contains("package org.junit.jupiter.api does not exist");
    }
}
