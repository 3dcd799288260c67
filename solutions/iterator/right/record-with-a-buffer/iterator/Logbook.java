package iterator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

public record Logbook(Link link) implements Iterable<String> {
    public List<String> entries() {
        return java.util.stream.StreamSupport.stream(spliterator(), false).toList();
    }

    public Iterator<String> iterator() {
        Deque<String> buffer = new ArrayDeque<>();
        return new Iterator<>() {
            private String token = Link.FIRST;

            public boolean hasNext() {
                if (!buffer.isEmpty() || token == null) {
                    return !buffer.isEmpty();
                }
                var page = link.fetch(token);
                buffer.addAll(page.entries());
                token = page.next().orElse(null);
                return hasNext();
            }

            public String next() {
                hasNext();
                return buffer.remove();
            }
        };
    }
}
