package visitor;

/** A part of a workout on an exercise bike. */
public interface Step {}
