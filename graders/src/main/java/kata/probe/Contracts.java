package kata.probe;

import java.util.Comparator;
import java.util.List;

/**
 * Holds samples to the contracts of {@code Object} and {@code Comparable}. Single values are tried first, then pairs,
 * then triples, each in the order given: list the simplest samples first, and the counterexample is the smallest.
 */
@SuppressWarnings({"SelfEquals", "EqualsNull"}) // The contract is about exactly these calls.
public final class Contracts {
    Contracts() {}

    /** Equals is reflexive, refuses null, and is consistent, symmetric and transitive. Samples may mix types. */
    public void equality(List<? extends Sample<?>> samples) {
        for (Sample<?> a : samples) {
            if (!a.value().equals(a.value())) {
                throw broken("equals is not reflexive", "a.equals(a) is false", a);
            }
            if (a.value().equals(null)) {
                throw broken("Nothing may equal null", "a.equals(null) is true", a);
            }
        }
        boolean[][] equal = new boolean[samples.size()][samples.size()];
        for (int i = 0; i < equal.length; i++) {
            for (int j = 0; j < equal.length; j++) {
                equal[i][j] = samples.get(i).value().equals(samples.get(j).value());
            }
        }
        for (int i = 0; i < equal.length; i++) {
            for (int j = 0; j < equal.length; j++) {
                Sample<?> a = samples.get(i);
                Sample<?> b = samples.get(j);
                if (a.value().equals(b.value()) != equal[i][j]) {
                    throw broken(
                            "equals is not consistent",
                            "a.equals(b) was " + equal[i][j] + ", and later " + !equal[i][j],
                            a,
                            b);
                }
                if (equal[i][j] && !equal[j][i]) {
                    throw broken("equals is not symmetric", "a.equals(b) is true, but b.equals(a) is false", a, b);
                }
            }
        }
        transitivity(samples, equal);
    }

    /** Equal samples have equal hash codes, and a hash code does not change. */
    public void hashing(List<? extends Sample<?>> samples) {
        for (Sample<?> a : samples) {
            int hash = a.value().hashCode();
            if (a.value().hashCode() != hash) {
                throw broken("hashCode is not consistent", "a.hashCode() gave two different results", a);
            }
            for (Sample<?> b : samples) {
                if (a.value().equals(b.value()) && hash != b.value().hashCode()) {
                    String calls = "a.equals(b) is true, but a.hashCode() is " + hash + " and b.hashCode() is "
                            + b.value().hashCode();
                    throw broken("Equal objects must have equal hash codes", calls, a, b);
                }
            }
        }
    }

    /** The natural order is a total one, and agrees with equals. */
    public <T extends Comparable<? super T>> void ordering(List<Sample<T>> samples) {
        ordering(samples, Comparator.<T>naturalOrder(), "%s.compareTo(%s)");
        for (Sample<T> a : samples) {
            for (Sample<T> b : samples) {
                int sign = a.value().compareTo(b.value());
                if ((sign == 0) != a.value().equals(b.value())) {
                    String calls = "a.compareTo(b) is " + sign + ", but a.equals(b) is " + (sign != 0);
                    throw broken("compareTo disagrees with equals", calls, a, b);
                }
            }
        }
    }

    /**
     * The comparator's sign flips with its arguments, and its order is transitive, ties included.
     *
     * @param call how a comparison is written, as in {@code "BY_DATE.compare(%s, %s)"}
     */
    public <T> void ordering(List<Sample<T>> samples, Comparator<? super T> order, String call) {
        int[][] result = new int[samples.size()][samples.size()];
        for (int i = 0; i < result.length; i++) {
            for (int j = 0; j < result.length; j++) {
                result[i][j] =
                        order.compare(samples.get(i).value(), samples.get(j).value());
            }
            if (result[i][i] != 0) {
                throw broken(
                        "A value must tie with itself",
                        call.formatted("a", "a") + " is " + result[i][i],
                        samples.get(i));
            }
        }
        for (int i = 0; i < result.length; i++) {
            for (int j = 0; j < result.length; j++) {
                if (Integer.signum(result[i][j]) != -Integer.signum(result[j][i])) {
                    String calls = call.formatted("a", "b") + " is " + result[i][j] + ", and "
                            + call.formatted("b", "a") + " is " + result[j][i];
                    throw broken("Swapping the two must flip the sign", calls, samples.get(i), samples.get(j));
                }
            }
        }
        transitivity(samples, result, call);
    }

    private static void transitivity(List<? extends Sample<?>> samples, boolean[][] equal) {
        for (int i = 0; i < equal.length; i++) {
            for (int j = 0; j < equal.length; j++) {
                for (int k = 0; equal[i][j] && k < equal.length; k++) {
                    if (equal[j][k] && !equal[i][k]) {
                        String calls = "a.equals(b) and b.equals(c) are true, but a.equals(c) is false";
                        throw broken("equals is not transitive", calls, samples.get(i), samples.get(j), samples.get(k));
                    }
                }
            }
        }
    }

    private static void transitivity(List<? extends Sample<?>> samples, int[][] result, String call) {
        for (int i = 0; i < result.length; i++) {
            for (int j = 0; j < result.length; j++) {
                for (int k = 0; result[i][j] <= 0 && k < result.length; k++) {
                    int implied = Math.min(Integer.signum(result[i][j]), Integer.signum(result[j][k]));
                    if (result[j][k] <= 0 && Integer.signum(result[i][k]) != implied) {
                        String calls = call.formatted("a", "b") + " is " + result[i][j] + " and "
                                + call.formatted("b", "c") + " is " + result[j][k] + ", but " + call.formatted("a", "c")
                                + " is " + result[i][k];
                        throw broken(
                                "The order is not transitive", calls, samples.get(i), samples.get(j), samples.get(k));
                    }
                }
            }
        }
    }

    private static Evidence broken(String rule, String calls, Sample<?>... samples) {
        StringBuilder text = new StringBuilder(rule).append(". With");
        for (int i = 0; i < samples.length; i++) {
            text.append("\n    ").append((char) ('a' + i)).append(" = ").append(samples[i].code());
        }
        return new Evidence(text.append('\n').append(calls).append('.').toString());
    }
}
