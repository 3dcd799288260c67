package openclosed;

/** A generator that runs in any weather. */
public record DieselGenerator(int ratedKilowatts) implements Source {}
