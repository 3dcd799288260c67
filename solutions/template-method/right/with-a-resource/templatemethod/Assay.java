package templatemethod;

import java.util.Optional;

public abstract class Assay {
    private record Loaded(Analyser analyser) implements AutoCloseable {
        @Override
        public void close() {
            analyser.rinse();
        }
    }

    public final double run(Analyser analyser, String sample) {
        analyser.load(sample);
        try (Loaded loaded = new Loaded(analyser)) {
            prepare(loaded.analyser());
            return attempt(analyser).orElseGet(() -> attempt(analyser).orElseThrow(IllegalStateException::new));
        }
    }

    private Optional<Double> attempt(Analyser analyser) {
        return Optional.of(measure(analyser)).filter(this::isPlausible);
    }

    protected void prepare(Analyser analyser) {}

    protected abstract double measure(Analyser analyser);

    protected boolean isPlausible(double result) {
        return !(result < 0);
    }
}
