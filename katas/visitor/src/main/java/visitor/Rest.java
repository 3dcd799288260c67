package visitor;

/** A break. */
public record Rest(int seconds) implements Step {}
