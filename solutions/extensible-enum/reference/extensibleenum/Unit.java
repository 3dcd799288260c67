package extensibleenum;

/** A unit of weight. Implement it with an enum, and pass that to {@link Converter#with}. */
public interface Unit {
    /** Returns what is written after a number. Letter case matters. */
    String symbol();

    /** Returns the weight of one of this unit, in grams. */
    double grams();
}
