package iterator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a glider has logged, oldest first. */
public final class Logbook {
    private final Link link;

    public Logbook(Link link) {
        this.link = link;
    }

    /** Downloads all of the entries. */
    public List<String> entries() {
        List<String> entries = new ArrayList<>();
        Optional<String> token = Optional.of(Link.FIRST);
        while (token.isPresent()) {
            Link.Page page = link.fetch(token.get());
            entries.addAll(page.entries());
            token = page.next();
        }
        return entries;
    }
}
