package swallowedexceptions;

import java.util.List;

/** How an import went: how many readings were stored, and which lines were not. */
public record Report(int stored, List<Failure> failures) {
    /** A line that was not stored, by its number from 1, and why. */
    public record Failure(int line, Exception cause) {}

    public Report {
        failures = List.copyOf(failures);
    }
}
