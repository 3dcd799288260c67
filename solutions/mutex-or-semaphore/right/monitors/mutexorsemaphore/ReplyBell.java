package mutexorsemaphore;

public final class ReplyBell {
    private int rings;

    public synchronized void ring() {
        rings++;
        notifyAll();
    }

    public synchronized void await() throws InterruptedException {
        while (rings == 0) {
            wait();
        }
        rings--;
    }
}
