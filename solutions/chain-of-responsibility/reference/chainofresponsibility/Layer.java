package chainofresponsibility;

import java.util.Optional;

/** Something that may want a key press. */
@FunctionalInterface
public interface Layer {
    /** Returns the action for the key, or nothing to pass the key on. */
    Optional<String> handle(String key);
}
