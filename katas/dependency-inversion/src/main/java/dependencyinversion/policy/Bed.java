package dependencyinversion.policy;

/** A bed in the greenhouse, and the soil moisture that its plants want, in percent. */
public record Bed(int number, int wantedPercent) {}
