package kata.probe;

import static org.assertj.core.api.Assertions.assertThat;

import kata.worker.Trial;
import org.junit.jupiter.api.Test;

class ClientTest {
    private final Trial box = Trial.on("""
            public final class Box<T> {
                private int secret;
                public final List raw = new ArrayList();
                public void putAll(List<T> items) {}
                public void save() throws IOException {}
                public static int answer() { return 42; }
            }""");

    @Test
    void showsTheSnippetAndTheCompilersAnswer() {
        assertThat(box.fails(
                        "client.compiles(\"Box<Number> box = new Box<>();\\nbox.putAll(new ArrayList<Integer>());\");"))
                .contains(
                        "  > box.putAll(new ArrayList<Integer>());",
                        "ArrayList<Integer> cannot be converted to List<Number>")
                .doesNotContain("java.util", "Snippet");
    }

    @Test
    void aWarningIsNotACleanCompile() {
        assertThat(box.fails("client.compiles(\"new Box<String>().raw.add(1);\");"))
                .contains("only with a warning", "unchecked");
    }

    @Test
    void knowsEachReasonForRefusing() {
        box.passes("""
                String setUp = "Box<String> box = new Box<>();";
                client.rejects(setUp, "box.putAll(List.of(1));", Refusal.TYPES);
                client.rejects(setUp, "int n = box.secret;", Refusal.ACCESS);
                client.rejects(setUp, "box.open();", Refusal.ABSENT);
                client.rejects(setUp, "box.raw = null;", Refusal.CLOSED);
                client.rejects("", "class Mine extends Box<String> {}", Refusal.CLOSED);
                client.rejects(setUp, "box.save();", Refusal.UNHANDLED);
                client.rejects("", "@Override class Mine {}", Refusal.ANNOTATION);""");
    }

    @Test
    void aRefusalForAnotherReasonDoesNotCount() {
        assertThat(box.blocks("client.rejects(\"\", \"new Crate().open();\", Refusal.ABSENT);"))
                .contains("not for the reason");
        assertThat(box.blocks("client.rejects(\"Crate c;\", \"int n = true;\", Refusal.TYPES);"))
                .startsWith("Needs this code to compile");
        assertThat(box.fails("client.rejects(\"\", \"Box.answer();\", Refusal.TYPES);"))
                .startsWith("The compiler accepts");
    }

    @Test
    void runsASnippet() {
        box.passes("expect.is(\"it\", client.run(\"record Pair(int n) {} return new Pair(Box.answer()).n();\"), 42);");
    }

    @Test
    void pointsAtTheLearnersWarnings() {
        assertThat(box.fails("client.noWarnings(\"rawtypes\");")).contains("Box.java:3: found raw type: List");
        assertThat(box.fails("client.noDocWarnings();")).contains("Box.java:1: no comment");
        box.passes("client.noWarnings(\"unchecked\"); client.compilesAlone(\"shop\");");
    }

    @Test
    void marksTheStatementThatThrew() {
        assertThat(Trial.on(
                                "public class Till { public void open() {} public void jam() { throw new RuntimeException(); } }")
                        .fails("client.run(\"Till till = new Till();\\ntill.open();\\ntill.jam();\\nreturn 1;\");"))
                .contains("    till.open();\n    till.jam();  // throws\n    return 1;\nTill.jam() threw");
    }
}
