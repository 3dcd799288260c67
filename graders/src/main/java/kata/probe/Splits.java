package kata.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Elements, cut into the parts that a parallel stream will work on. One thread of a private pool takes the parts, so
 * the result is the same on every run and machine. It shows wrong identities, combiners and orders, but not data races.
 */
public final class Splits<T> {
    private final List<List<T>> parts;
    private volatile boolean split;

    /** Takes one or more parts, in the stream's encounter order. */
    public Splits(List<List<T>> parts) {
        if (parts.isEmpty()) {
            throw new IllegalArgumentException("a stream needs at least one part");
        }
        this.parts = parts.stream().map(List::copyOf).toList();
    }

    /** All the elements, in encounter order. */
    public List<T> elements() {
        return parts.stream().flatMap(List::stream).toList();
    }

    /** Hands a parallel stream of the elements to the call, and returns or throws what that does. */
    public <R> R inParallel(Function<Stream<T>, R> call) throws InterruptedException {
        split = false;
        CompletableFuture<R> result = new CompletableFuture<>();
        ForkJoinPool pool = new ForkJoinPool(
                1,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                1,
                1,
                0,
                any -> true,
                1,
                TimeUnit.DAYS);
        try {
            pool.execute(() -> {
                try {
                    result.complete(call.apply(StreamSupport.stream(new Source(parts), true)));
                } catch (RuntimeException | Error thrown) {
                    result.completeExceptionally(thrown);
                }
            });
            return result.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new IllegalStateException(e);
        } finally {
            pool.shutdown();
            pool.awaitTermination(1, TimeUnit.SECONDS);
        }
    }

    /** Whether the last call let the stream split, which it does not after {@code sequential()}. */
    public boolean wasSplit() {
        return split;
    }

    /** The parts as evidence shows them: {@code [1, 2] [3]}. */
    @Override
    public String toString() {
        return parts.stream().map(Values::show).collect(Collectors.joining(" "));
    }

    private final class Source implements Spliterator<T> {
        private List<List<T>> left;
        private @Nullable Spliterator<T> reading;

        Source(List<List<T>> left) {
            this.left = left;
        }

        @Override
        public boolean tryAdvance(Consumer<? super T> action) {
            if (reading == null) {
                List<T> all = new ArrayList<>();
                left.forEach(all::addAll);
                reading = all.spliterator();
            }
            return reading.tryAdvance(action);
        }

        @Override
        public @Nullable Spliterator<T> trySplit() {
            if (reading != null || left.size() < 2) {
                return null;
            }
            split = true;
            int half = left.size() / 2;
            Source first = new Source(left.subList(0, half));
            left = left.subList(half, left.size());
            return first;
        }

        /** An unknown size keeps the stream splitting for as long as {@link #trySplit} allows. */
        @Override
        public long estimateSize() {
            return Long.MAX_VALUE;
        }

        @Override
        public int characteristics() {
            return ORDERED;
        }
    }
}
