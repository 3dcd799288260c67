package composite;

/** A recording that plays for a fixed time. */
public record Clip(String title, int seconds) {}
