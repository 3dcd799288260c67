package functionalinterfaces;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A run of vibration samples, in millimetres per second. */
public final class Trace {
    private final double[] samples;

    private Trace(double[] samples) {
        this.samples = samples;
    }

    /** Returns a trace with one sample from each row, in order. */
    public static <R> Trace from(List<R> rows, ToDoubleFunction<? super R> reader) {
        double[] samples = new double[rows.size()];
        int next = 0;
        for (R row : rows) {
            samples[next++] = reader.applyAsDouble(row);
        }
        return new Trace(samples);
    }

    /** Returns how many samples the rule matches. */
    public int count(DoublePredicate rule) {
        int count = 0;
        for (double sample : samples) {
            if (rule.test(sample)) {
                count++;
            }
        }
        return count;
    }

    /** Replaces each sample of this trace by its correction. */
    public void calibrate(DoubleUnaryOperator correction) {
        for (int i = 0; i < samples.length; i++) {
            samples[i] = correction.applyAsDouble(samples[i]);
        }
    }

    /** Combines the start with the first sample, that result with the second, and so on to the last. */
    public double fold(double start, DoubleBinaryOperator combiner) {
        double result = start;
        for (double sample : samples) {
            result = combiner.applyAsDouble(result, sample);
        }
        return result;
    }
}
