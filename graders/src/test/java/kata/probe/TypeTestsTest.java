package kata.probe;

import static org.assertj.core.api.Assertions.assertThat;

import kata.worker.Trial;
import org.junit.jupiter.api.Test;

class TypeTestsTest {
    private static final String FORBID =
            "syntax.forbid(new kata.probe.TypeTests(syntax).among(\"shop.Item\"), \"Tests a type:\");";
    private static final String ITEM = "public interface Item {}";

    @Test
    void findsEachWayToTellSubtypesApart() {
        Trial till = Trial.on(ITEM, "public record Book() implements Item {}", """
                public class Till {
                    boolean a(Item item) { return item instanceof Book book; }
                    Object b(Item item) { return (Book) item; }
                    Object c(Item item) { return item.getClass(); }
                    Object d() { return Book.class; }
                }""");
        assertThat(till.fails(FORBID)).contains("Till.java:2", "Till.java:3", "Till.java:4", "Till.java:5");
    }

    @Test
    void leavesEqualsAndOtherTypesAlone() {
        Trial.on(ITEM, """
                public class Book implements Item {
                    public boolean equals(Object other) { return other instanceof Book; }
                    boolean isText(Object value) { return value instanceof String; }
                    Item widened() { return (Item) this; }
                    long pages() { return (long) 1.5; }
                }""").passes(FORBID);
    }
}
