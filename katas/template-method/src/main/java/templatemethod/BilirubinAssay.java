package templatemethod;

/** Bilirubin, in micromol/L, which needs no reagent. A result is plausible from 0 to 600, inclusive. */
public final class BilirubinAssay implements Assay {
    @Override
    public double run(Analyser analyser, String sample) {
        analyser.load(sample);
        double result = (analyser.read(454) - analyser.read(540)) * 400;
        if (result < 0 || result > 600) {
            result = (analyser.read(454) - analyser.read(540)) * 400;
        }
        analyser.rinse();
        if (result < 0 || result > 600) {
            throw new IllegalStateException("No plausible result for " + sample);
        }
        return result;
    }
}
