package futurefanout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

public record ShardSearch(ExecutorService executor, List<Shard> shards) {
    public List<Integer> search(String query) throws SearchException, InterruptedException {
        if (shards.isEmpty()) {
            return List.of();
        }
        Integer[] counts = new Integer[shards.size()];
        AtomicInteger missing = new AtomicInteger(counts.length);
        CompletableFuture<List<Integer>> outcome = new CompletableFuture<>();
        Deque<Future<?>> tasks = new ArrayDeque<>();
        try {
            for (int i = 0; i < counts.length; i++) {
                int index = i;
                tasks.push(executor.submit(() -> {
                    try {
                        counts[index] = shards.get(index).count(query);
                        if (missing.decrementAndGet() == 0) {
                            outcome.complete(List.of(counts));
                        }
                    } catch (Throwable e) {
                        outcome.completeExceptionally(e);
                    }
                }));
            }
            return outcome.get();
        } catch (ExecutionException e) {
            throw new SearchException(e.getCause());
        } finally {
            for (Future<?> task : tasks) {
                task.cancel(true);
            }
        }
    }
}
