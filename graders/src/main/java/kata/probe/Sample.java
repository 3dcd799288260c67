package kata.probe;

/**
 * A value, with the code that a learner would write to make it.
 *
 * @param code for example {@code new Money(5, "EUR")}
 */
public record Sample<T>(String code, T value) {}
