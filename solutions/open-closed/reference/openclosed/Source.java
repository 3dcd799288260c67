package openclosed;

import java.util.Optional;

/** Something that feeds the island's grid. */
public interface Source {
    /** Returns what the forecast calls this source. */
    String name();

    /** Returns the power that it delivers in this weather. */
    int kilowatts(Weather weather);

    boolean isRenewable();

    /** Returns what the operators should know about it in this weather. By default, nothing. */
    default Optional<String> warning(Weather weather) {
        return Optional.empty();
    }
}
