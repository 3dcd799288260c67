package permitpool;

import java.io.IOException;

public final class BrowserPool {
    private final Launcher launcher;
    private int free;

    public BrowserPool(int limit, Launcher launcher) {
        this.free = limit;
        this.launcher = launcher;
    }

    public Lease lease() throws IOException, InterruptedException {
        enter();
        try {
            return new Lease(launcher.launch());
        } catch (Throwable e) {
            leave();
            throw e;
        }
    }

    private synchronized void enter() throws InterruptedException {
        while (free == 0) {
            wait();
        }
        free--;
    }

    private synchronized void leave() {
        free++;
        notifyAll();
    }

    public final class Lease implements AutoCloseable {
        private final Browser browser;
        private boolean closed;

        private Lease(Browser browser) {
            this.browser = browser;
        }

        public Browser browser() {
            return browser;
        }

        @Override
        public synchronized void close() {
            if (closed) {
                return;
            }
            try {
                browser.quit();
            } finally {
                closed = true;
                leave();
            }
        }
    }
}
