package sharedstate;

import java.util.Optional;

/** The support address's incoming mail. */
public interface Mailbox {
    /** Returns the subject of the next mail, or nothing if none arrives within a moment. */
    Optional<String> next();
}
