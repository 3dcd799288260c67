package singleresponsibility.model;

/** Time at work, from clocking in to clocking out, breaks included. */
public record Shift(String badge, int minutes) {}
