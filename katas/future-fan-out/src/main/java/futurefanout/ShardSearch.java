package futurefanout;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;

/** Searches all the shards of an archive. Any number of threads may search at once. */
public final class ShardSearch {
    private final ExecutorService executor;
    private final List<Shard> shards;

    public ShardSearch(ExecutorService executor, List<Shard> shards) {
        this.executor = executor;
        this.shards = List.copyOf(shards);
    }

    /**
     * Asks the shards in parallel, on the executor, and returns their counts in the order of the shards.
     *
     * @throws SearchException if a shard throws; its cause is the very exception that the shard threw
     * @throws InterruptedException if this thread is interrupted while it waits
     * @throws RejectedExecutionException if the executor refuses a task
     */
    public List<Integer> search(String query) throws SearchException, InterruptedException {
        List<Future<Integer>> futures = new ArrayList<>();
        for (Shard shard : shards) {
            futures.add(executor.submit(() -> shard.count(query)));
        }
        try {
            List<Integer> counts = new ArrayList<>();
            for (Future<Integer> future : futures) {
                counts.add(future.get());
            }
            return counts;
        } catch (ExecutionException e) {
            throw new SearchException(e.getCause());
        }
    }
}
