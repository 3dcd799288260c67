package executors;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;

/** Prepares uploaded albums for display. */
public final class AlbumImport {
    private final ExecutorService executor;
    private final Scaler scaler;

    /** Creates an import that works on this executor. Shutting the executor down is up to its owner. */
    public AlbumImport(ExecutorService executor, Scaler scaler) {
        this.executor = executor;
        this.scaler = scaler;
    }

    /**
     * Scales the photos in parallel, and returns their thumbnails in the order of the photos.
     *
     * @throws ImportException if a photo cannot be scaled
     * @throws InterruptedException if this thread is interrupted while it waits
     */
    public List<String> thumbnails(List<String> photos) throws ImportException, InterruptedException {
        List<Callable<String>> jobs = new ArrayList<>();
        for (String photo : photos) {
            jobs.add(() -> scaler.scale(photo));
        }
        List<Future<String>> outcomes = executor.invokeAll(jobs);
        List<String> thumbnails = new ArrayList<>();
        for (int i = 0; i < photos.size(); i++) {
            try {
                thumbnails.add(outcomes.get(i).get());
            } catch (ExecutionException e) {
                throw new ImportException(photos.get(i), e.getCause());
            }
        }
        return thumbnails;
    }
}
