package telldontask;

import java.time.LocalDate;

/** Anyone who can pay for a swim. */
@FunctionalInterface
public interface Visitor {
    /** Pays for this many visits, or says why not and pays nothing. */
    Entry spend(int visits, LocalDate day);
}
