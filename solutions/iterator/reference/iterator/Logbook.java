package iterator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/** What a glider has logged, oldest first. */
public final class Logbook implements Iterable<String> {
    private final Link link;

    public Logbook(Link link) {
        this.link = link;
    }

    /** Downloads all of the entries. */
    public List<String> entries() {
        List<String> entries = new ArrayList<>();
        forEach(entries::add);
        return entries;
    }

    /** Returns a new iterator, which downloads each page when it first needs it, and survives a failed download. */
    @Override
    public Iterator<String> iterator() {
        return new Cursor();
    }

    private final class Cursor implements Iterator<String> {
        private Iterator<String> current = Collections.emptyIterator();
        private Optional<String> token = Optional.of(Link.FIRST);

        @Override
        public boolean hasNext() {
            while (!current.hasNext() && token.isPresent()) {
                Link.Page page = link.fetch(token.get());
                current = page.entries().iterator();
                token = page.next();
            }
            return current.hasNext();
        }

        @Override
        public String next() {
            if (!hasNext()) {
                throw new NoSuchElementException("The logbook has no more entries");
            }
            return current.next();
        }
    }
}
