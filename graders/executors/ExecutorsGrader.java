package grader;

import executors.AlbumImport;
import executors.ImportException;
import executors.Scaler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import kata.probe.Actor;
import kata.probe.Blocked;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Gate;
import kata.probe.Grader;
import org.junit.jupiter.api.AfterEach;

class ExecutorsGrader extends Grader {
    private static final int THREADS = 6;
    private static final List<String> PHOTOS =
            List.of("pier.jpg", "dunes.jpg", "gulls.jpg", "boats.jpg", "bay.jpg", "fog.jpg", "kite.jpg");
    private static final List<String> SMALL =
            PHOTOS.stream().map(photo -> "small-" + photo).toList();

    private final Set<Thread> poolThreads = ConcurrentHashMap.newKeySet();
    private final ExecutorService pool = Executors.newFixedThreadPool(THREADS, task -> {
        Thread thread = new Thread(task, "pool-" + (poolThreads.size() + 1));
        poolThreads.add(thread);
        return thread;
    });

    @AfterEach
    void closePool() {
        pool.shutdown();
    }

    @Check("keeps-order")
    void returnsThumbnailsInOrder() throws Exception {
        Gate slow = threads.gate("scale(\"pier.jpg\")");
        expect.given("photos = " + PHOTOS, "pier.jpg takes longest to scale");
        var a = start(albums(photo -> {
            if (photo.equals("pier.jpg")) {
                slow.pass();
            }
            return "small-" + photo;
        }));
        a.mustWait("should wait for every photo");
        slow.open();
        expect.returns(a.toString(), a.result(), SMALL);

        // A pool that has been shut down is reported by another check.
        if (!pool.isShutdown()) {
            keepsRepeatedNames();
        }
    }

    private void keepsRepeatedNames() throws ReflectiveOperationException {
        List<String> repeating = List.of("fog.jpg", "bay.jpg", "fog.jpg");
        AlbumImport albums = albums(photo -> "small-" + photo);
        expect.given("photos = " + repeating);
        var b = threads.call("B", "thumbnails(photos)", () -> albums.thumbnails(repeating));
        expect.returns(b.toString(), b.result(), List.of("small-fog.jpg", "small-bay.jpg", "small-fog.jpg"));
    }

    @Check("uses-the-executor")
    void scalesOnlyOnTheSuppliedThreads() {
        List<String> scaled = new CopyOnWriteArrayList<>();
        AtomicInteger elsewhere = new AtomicInteger();
        Gate scaling = threads.gate("scaler.scale()", PHOTOS.size());
        AlbumImport albums = new AlbumImport(pool, photo -> {
            scaling.pass();
            scaled.add(photo);
            if (!poolThreads.contains(Thread.currentThread())) {
                elsewhere.incrementAndGet();
            }
            return "small-" + photo;
        });
        expect.given("albums = new AlbumImport(executor, scaler)", "photos = " + PHOTOS);
        List<Thread> before = threads.others();
        var a = start(albums);
        boolean onlyThePool =
                threads.others().stream().allMatch(thread -> poolThreads.contains(thread) || before.contains(thread));
        scaling.open();
        a.result();
        expect.that(elsewhere.get() == 0, elsewhere + " of the photos were scaled outside the supplied executor.");
        expect.that(onlyThePool, "The import still starts threads besides those of the supplied executor.");
        expect.is("The number of calls to the scaler", scaled.size(), PHOTOS.size());
        expect.that(!pool.isShutdown(), "The executor has been shut down, so the application can no longer use it.");
        expect.is(
                "The number of thumbnails from a second call",
                start(albums).result().size(),
                PHOTOS.size());
        var none = threads.call("B", "thumbnails(List.of())", () -> albums.thumbnails(List.of()));
        expect.returns(none.toString(), none.result(), List.of());
    }

    @Check("runs-in-parallel")
    void keepsEveryThreadBusy() throws Exception {
        Gate scaling = threads.gate("scaler.scale()", PHOTOS.size());
        expect.given("there are " + PHOTOS.size() + " slow photos, and the executor has " + THREADS + " threads");
        start(albums(photo -> {
            scaling.pass();
            return "small-" + photo;
        }));
        expect.that(
                scaling.paused() >= THREADS, "Only " + scaling.paused() + " of the photos can be scaled at a time.");
    }

    @Check("reports-failure")
    void namesThePhotoAndKeepsTheCause() throws Exception {
        isReported("gulls.jpg", new IOException("truncated file"));
        isReported("kite.jpg", new IllegalArgumentException("unknown colour space"));
        isReported("bay.jpg", new UncheckedIOException("no colour profile", new IOException("disk offline")));
    }

    @Check("interruptible")
    void givesUpWhenInterrupted() throws Exception {
        Gate scaling = threads.gate("scaler.scale()", PHOTOS.size());
        expect.given("the photos are slow to scale");
        var a = start(albums(photo -> {
            scaling.pass();
            return "small-" + photo;
        }));
        a.interrupt();
        expect.that(
                a.failure().orElse(null) instanceof InterruptedException,
                a + " should have thrown InterruptedException.");
    }

    @SuppressWarnings("ReferenceEquality")
    private void isReported(String damaged, Exception cause) throws Exception {
        expect.given("photos = " + PHOTOS, "scale(\"" + damaged + "\") throws " + expect.describe(cause));
        var a = start(albums(photo -> {
            if (!photo.equals(damaged)) {
                return "small-" + photo;
            }
            if (cause instanceof IOException checked) {
                throw checked;
            }
            throw (RuntimeException) cause;
        }));
        if (!(a.failure().orElse(null) instanceof ImportException failure)) {
            throw new Evidence(a + " should have thrown ImportException.");
        }
        expect.returns("The exception's photo()", failure.photo(), damaged);
        Throwable found = failure.getCause();
        expect.that(
                found == cause,
                () -> "Its getCause() should be what the scaler threw, but is "
                        + (found == null
                                ? "null"
                                : "another exception: " + found.getClass().getSimpleName()) + ".");
    }

    private Actor<List<String>> start(AlbumImport albums) {
        return threads.call("A", "thumbnails(photos)", () -> albums.thumbnails(PHOTOS));
    }

    /** Uses the new constructor once there is one, so that what already works earns its checks before then. */
    private AlbumImport albums(Scaler scaler) throws ReflectiveOperationException {
        for (Constructor<?> constructor : AlbumImport.class.getConstructors()) {
            Class<?>[] types = constructor.getParameterTypes();
            if (types.length == 2 && types[0].isInstance(pool) && types[1].isInstance(scaler)) {
                return (AlbumImport) constructor.newInstance(pool, scaler);
            }
        }
        try {
            return AlbumImport.class.getConstructor(Scaler.class).newInstance(scaler);
        } catch (NoSuchMethodException absent) {
            throw new Blocked("Needs a public constructor `AlbumImport(ExecutorService, Scaler)`.");
        }
    }
}
