package visitor;

/** Pedalling at a steady power. */
public record Effort(int seconds, int watts) implements Step {}
