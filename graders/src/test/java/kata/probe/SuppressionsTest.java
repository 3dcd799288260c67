package kata.probe;

import static org.assertj.core.api.Assertions.assertThat;

import kata.worker.Trial;
import org.junit.jupiter.api.Test;

class SuppressionsTest {
    private static final String PROBE = "new kata.probe.Suppressions(syntax)";

    private final Trial box = Trial.on("""
            public class Box<T> {
                @SuppressWarnings("unchecked") T one(Object value) { return (T) value; }
                T local(Object value) {
                    @SuppressWarnings("unchecked") T result = (T) value;
                    return result;
                }
                @SuppressWarnings("rawtypes") int two(List items) { items.clear(); return 0; }
            }""");

    @Test
    void findsSuppressionsOfTheGivenKindsOnly() {
        assertThat(box.fails(PROBE + ".none(\"unchecked\");"))
                .contains("Box.java:2", "Box.java:4")
                .doesNotContain("Box.java:7");
        box.passes(PROBE + ".none(\"deprecation\");");
    }

    @Test
    void aNarrowSuppressionCoversOneStatement() {
        box.passes(PROBE + ".narrow(\"unchecked\");");
        assertThat(box.fails(PROBE + ".narrow(\"rawtypes\");")).contains("Box.java:7");
    }
}
