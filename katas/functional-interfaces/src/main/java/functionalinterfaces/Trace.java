package functionalinterfaces;

import java.util.List;

/** A run of vibration samples, in millimetres per second. */
public final class Trace {
    private final double[] samples;

    private Trace(double[] samples) {
        this.samples = samples;
    }

    /** Returns a trace with one sample from each row, in order. */
    public static <R> Trace from(List<R> rows, Callbacks.Reader<? super R, Double> reader) {
        double[] samples = new double[rows.size()];
        int next = 0;
        for (R row : rows) {
            samples[next++] = reader.read(row);
        }
        return new Trace(samples);
    }

    /** Returns how many samples the rule matches. */
    public int count(Callbacks.Rule<Double> rule) {
        int count = 0;
        for (double sample : samples) {
            if (rule.matches(sample)) {
                count++;
            }
        }
        return count;
    }

    /** Replaces each sample of this trace by its correction. */
    public void calibrate(Callbacks.Correction<Double> correction) {
        for (int i = 0; i < samples.length; i++) {
            samples[i] = correction.correct(samples[i]);
        }
    }

    /** Combines the start with the first sample, that result with the second, and so on to the last. */
    public double fold(double start, Callbacks.Combiner<Double> combiner) {
        double result = start;
        for (double sample : samples) {
            result = combiner.combine(result, sample);
        }
        return result;
    }
}
