package templatemethod;

/** Bilirubin, in micromol/L, which needs no reagent. A result is plausible from 0 to 600, inclusive. */
public final class BilirubinAssay extends Assay {
    @Override
    protected double measure(Analyser analyser) {
        return (analyser.read(454) - analyser.read(540)) * 400;
    }

    @Override
    protected boolean isPlausible(double result) {
        return result >= 0 && result <= 600;
    }
}
