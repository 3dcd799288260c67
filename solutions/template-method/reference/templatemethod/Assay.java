package templatemethod;

/** One kind of blood test. The procedure is fixed here, and a subclass fills in the chemistry. */
public abstract class Assay {
    protected Assay() {}

    /**
     * Loads a sample, prepares it, measures it, and rinses. An implausible result is measured once more, without
     * preparing again. A sample that was loaded is always rinsed out; an exception is passed on as it is.
     *
     * @throws IllegalStateException if the second result is implausible too
     */
    public final double run(Analyser analyser, String sample) {
        analyser.load(sample);
        try {
            prepare(analyser);
            for (int attempt = 0; attempt < 2; attempt++) {
                double result = measure(analyser);
                if (isPlausible(result)) {
                    return result;
                }
            }
            throw new IllegalStateException("No plausible result for " + sample);
        } finally {
            analyser.rinse();
        }
    }

    /** Called once, after the sample is loaded. By default it does nothing. */
    protected void prepare(Analyser analyser) {}

    /** Takes one measurement of the prepared sample. It may be called twice. */
    protected abstract double measure(Analyser analyser);

    /** Whether a result may be reported. By default, any that is not negative may. */
    protected boolean isPlausible(double result) {
        return result >= 0;
    }
}
