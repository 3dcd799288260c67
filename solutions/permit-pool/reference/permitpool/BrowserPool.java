package permitpool;

import java.io.IOException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;

/** Limits how many browsers run at once, those that are starting or quitting included. It is thread-safe. */
public final class BrowserPool {
    private final Semaphore places;
    private final Launcher launcher;

    public BrowserPool(int limit, Launcher launcher) {
        this.places = new Semaphore(limit);
        this.launcher = launcher;
    }

    /**
     * Waits for a free place, and starts a browser in it.
     *
     * @throws IOException if the browser cannot be started
     * @throws InterruptedException if this thread is interrupted while it waits
     */
    public Lease lease() throws IOException, InterruptedException {
        places.acquire(); // Outside the try: if this throws, there is no permit to give back.
        Lease lease = null;
        try {
            lease = new Lease(launcher.launch());
            return lease;
        } finally {
            if (lease == null) {
                places.release();
            }
        }
    }

    /** The use of one browser. */
    public final class Lease implements AutoCloseable {
        private final AtomicBoolean closed = new AtomicBoolean();
        private final Browser browser;

        private Lease(Browser browser) {
            this.browser = browser;
        }

        public Browser browser() {
            return browser;
        }

        /** Quits the browser, and frees its place. Any thread may call this; further calls do nothing. */
        @Override
        public void close() {
            if (closed.compareAndSet(false, true)) {
                try {
                    browser.quit();
                } finally {
                    places.release();
                }
            }
        }
    }
}
