package interpreter;

/** A condition on the weather. */
public interface Rule {
    /** Returns whether the condition is met now. */
    boolean holds(Sensors sensors);

    /** Returns the condition as an inspector reads it. */
    String text();
}
