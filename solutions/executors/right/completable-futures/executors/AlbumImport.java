package executors;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;

public record AlbumImport(Executor executor, Scaler scaler) {
    public List<String> thumbnails(List<String> photos) throws ImportException, InterruptedException {
        List<CompletableFuture<String>> jobs = photos.stream().map(this::start).toList();
        try {
            CompletableFuture.allOf(jobs.toArray(CompletableFuture[]::new)).get();
        } catch (ExecutionException e) {
            throw (ImportException) e.getCause();
        }
        return jobs.stream().map(CompletableFuture::join).toList();
    }

    private CompletableFuture<String> start(String photo) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return scaler.scale(photo);
                    } catch (IOException | RuntimeException e) {
                        throw new CompletionException(new ImportException(photo, e));
                    }
                },
                executor);
    }
}
