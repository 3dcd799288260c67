package mutexorsemaphore;

public final class PortGuard {
    private Thread holder;

    public synchronized void claim() throws InterruptedException {
        while (holder != null) {
            wait();
        }
        holder = Thread.currentThread();
    }

    public synchronized void release() {
        if (holder != Thread.currentThread()) {
            throw new IllegalMonitorStateException();
        }
        holder = null;
        notifyAll();
    }
}
