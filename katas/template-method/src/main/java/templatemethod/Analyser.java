package templatemethod;

/** The laboratory's machine. Any method but {@link #rinse} may fail with an unchecked exception. */
public interface Analyser {
    /** Draws a sample in. If this fails, nothing was drawn. */
    void load(String sample);

    void addReagent(String reagent);

    /** Measures how much light of this wavelength the sample absorbs. */
    double read(int nanometres);

    /** Flushes a loaded sample out, so that it cannot taint the next one. */
    void rinse();
}
