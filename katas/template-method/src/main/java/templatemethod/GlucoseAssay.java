package templatemethod;

/** Blood sugar, in mmol/L. A result is plausible unless it is negative. */
public final class GlucoseAssay implements Assay {
    @Override
    public double run(Analyser analyser, String sample) {
        analyser.load(sample);
        try {
            analyser.addReagent("hexokinase");
            double result = analyser.read(340) * 20;
            if (result < 0) {
                result = analyser.read(340) * 20;
            }
            if (result < 0) {
                throw new IllegalStateException("No plausible result for " + sample);
            }
            return result;
        } finally {
            analyser.rinse();
        }
    }
}
