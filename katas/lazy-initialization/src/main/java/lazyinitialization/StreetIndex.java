package lazyinitialization;

/** The streets of a region. Once it is prepared, it no longer changes, and any number of threads may search it. */
public interface StreetIndex {
    /** Builds the search tables. Call it once, before any search. */
    void prepare();

    /** Returns the coordinates of an address. */
    String search(String address);
}
