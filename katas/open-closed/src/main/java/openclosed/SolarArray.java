package openclosed;

/** Panels that give their peak power in full sunshine. */
public record SolarArray(int peakKilowatts) implements Source {}
