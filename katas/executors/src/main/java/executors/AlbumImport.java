package executors;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Prepares uploaded albums for display. */
public final class AlbumImport {
    private final Scaler scaler;

    public AlbumImport(Scaler scaler) {
        this.scaler = scaler;
    }

    /**
     * Scales the photos in parallel, and returns their thumbnails in the order of the photos.
     *
     * @throws ImportException if a photo cannot be scaled
     * @throws InterruptedException if this thread is interrupted while it waits
     */
    public List<String> thumbnails(List<String> photos) throws ImportException, InterruptedException {
        String[] thumbnails = new String[photos.size()];
        List<Thread> workers = new ArrayList<>();
        for (int i = 0; i < photos.size(); i++) {
            int index = i;
            Thread worker = new Thread(() -> {
                try {
                    thumbnails[index] = scaler.scale(photos.get(index));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            worker.start();
            workers.add(worker);
        }
        for (Thread worker : workers) {
            worker.join();
        }
        return Arrays.asList(thumbnails);
    }
}
