package iterator;

import java.util.List;
import java.util.Optional;

/** The satellite connection to a glider. */
@FunctionalInterface
public interface Link {
    /** The token of the first page. */
    String FIRST = "start";

    /** Downloads a page. When the glider is under water, it throws an unchecked exception, and may work again later. */
    Page fetch(String token);

    /**
     * A part of the logbook.
     *
     * @param entries none of them null; any page may be empty, since the glider drops entries that are damaged
     * @param next the token of the following page, unless this is the last
     */
    record Page(List<String> entries, Optional<String> next) {}
}
