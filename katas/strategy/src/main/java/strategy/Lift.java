package strategy;

/** One lift at one moment: where it is, how many people it carries, and whether it may take calls. */
public record Lift(String name, int floor, int passengers, boolean inService) {}
