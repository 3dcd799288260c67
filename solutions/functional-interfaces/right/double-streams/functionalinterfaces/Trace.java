package functionalinterfaces;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

public final class Trace {
    private double[] samples;

    private Trace(double[] samples) {
        this.samples = samples.clone();
    }

    public static <R> Trace from(Collection<R> rows, ToDoubleFunction<R> reader) {
        return new Trace(rows.stream().mapToDouble(reader).toArray());
    }

    public long count(DoublePredicate rule) {
        return Arrays.stream(samples).filter(rule).count();
    }

    public void calibrate(DoubleUnaryOperator correction) {
        samples = Arrays.stream(samples).map(correction).toArray();
    }

    public double fold(double start, DoubleBinaryOperator combiner) {
        return Arrays.stream(samples).reduce(start, combiner);
    }
}
