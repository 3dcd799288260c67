package templatemethod;

/** One kind of blood test. */
public interface Assay {
    /**
     * Loads a sample, prepares it, measures it, and rinses. An implausible result is measured once more, without
     * preparing again. A sample that was loaded is always rinsed out; an exception is passed on as it is.
     *
     * @throws IllegalStateException if the second result is implausible too
     */
    double run(Analyser analyser, String sample);
}
