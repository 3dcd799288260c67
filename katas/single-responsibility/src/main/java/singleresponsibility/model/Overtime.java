package singleresponsibility.model;

/** One employee's overtime in a week. */
public record Overtime(String badge, int minutes, boolean needsApproval) {}
