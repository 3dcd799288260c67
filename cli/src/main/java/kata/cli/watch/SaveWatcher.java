package kata.cli.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import kata.cli.system.SafeFiles;
import kata.cli.system.SourceTree;
import kata.cli.system.UserError;
import org.jspecify.annotations.Nullable;

/**
 * Notices that a kata's sources have changed. It goes by polling the few files, which works on every file system and
 * for every way of saving; the system's notifications, where they work, only make it look sooner.
 */
final class SaveWatcher implements AutoCloseable {
    private static final int POLL_MILLIS = 250;
    private static final int SETTLE_MILLIS = 4;
    /** A file that is gone or empty is most likely half way through a save. */
    private static final int HALF_SAVED_MILLIS = 200;

    private final Path root;
    private final Runnable onSave;
    private final Thread thread = new Thread(this::watch, "kata-saves");
    private Map<String, Stamp> seen;

    /** Starts watching. The callback comes on another thread, for changes made after this returns. */
    SaveWatcher(Path root, Runnable onSave) {
        this.root = root;
        this.onSave = onSave;
        this.seen = look();
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() {
        thread.interrupt();
    }

    private void watch() {
        try (WatchService service = notifications()) {
            subscribe(service);
            while (true) {
                pause(service);
                Map<String, Stamp> now = look();
                if (!now.equals(seen)) {
                    seen = settled(now);
                    subscribe(service);
                    onSave.run();
                }
            }
        } catch (InterruptedException | IOException closed) {
            Thread.currentThread().interrupt();
        }
    }

    private Map<String, Stamp> settled(Map<String, Stamp> first) throws InterruptedException {
        Map<String, Stamp> now = first;
        for (int waited = 0; waited < HALF_SAVED_MILLIS; waited += SETTLE_MILLIS) {
            Thread.sleep(SETTLE_MILLIS);
            Map<String, Stamp> before = now;
            now = look();
            boolean whole = now.keySet().containsAll(seen.keySet())
                    && now.values().stream().allMatch(stamp -> stamp.size() > 0);
            if (whole && now.equals(before)) {
                break;
            }
        }
        return now;
    }

    private static void pause(@Nullable WatchService service) throws InterruptedException {
        if (service == null) {
            Thread.sleep(POLL_MILLIS);
            return;
        }
        WatchKey key = service.poll(POLL_MILLIS, MILLISECONDS);
        if (key != null) {
            key.pollEvents();
            key.reset();
        }
    }

    private @Nullable WatchService notifications() {
        try {
            return root.getFileSystem().newWatchService();
        } catch (IOException | UnsupportedOperationException unavailable) {
            return null;
        }
    }

    private void subscribe(@Nullable WatchService service) {
        for (String path : seen.keySet()) {
            try {
                if (service != null) {
                    SafeFiles.parent(root.resolve(path)).register(service, ENTRY_CREATE, ENTRY_DELETE, ENTRY_MODIFY);
                }
            } catch (IOException unavailable) {
                // Polling covers this folder.
            }
        }
    }

    private Map<String, Stamp> look() {
        Map<String, Stamp> stamps = new HashMap<>();
        try {
            for (Map.Entry<String, BasicFileAttributes> file :
                    SourceTree.list(root).entrySet()) {
                BasicFileAttributes attributes = file.getValue();
                stamps.put(
                        file.getKey(),
                        new Stamp(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey()));
            }
        } catch (UserError unreadable) {
            // This is a change like any other, and the check that follows says what is wrong.
            stamps.clear();
        }
        return stamps;
    }

    private record Stamp(
            long size, Object modified, @Nullable Object identity) {}
}
