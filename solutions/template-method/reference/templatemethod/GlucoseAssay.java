package templatemethod;

/** Blood sugar, in mmol/L. A result is plausible unless it is negative. */
public final class GlucoseAssay extends Assay {
    @Override
    protected void prepare(Analyser analyser) {
        analyser.addReagent("hexokinase");
    }

    @Override
    protected double measure(Analyser analyser) {
        return analyser.read(340) * 20;
    }
}
