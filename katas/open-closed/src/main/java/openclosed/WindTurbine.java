package openclosed;

/** A turbine that gives its rated power from 12 m/s of wind on, until a storm parks it. */
public record WindTurbine(int ratedKilowatts) implements Source {}
