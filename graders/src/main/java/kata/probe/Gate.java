package kata.probe;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;

/** A place inside a collaborator of the grader's, where the learner's threads pause until the check lets them on. */
public final class Gate {
    private final Threads threads;
    private final String place;
    private final int pauses;
    private final AtomicInteger arrivals = new AtomicInteger();
    private final Semaphore opened = new Semaphore(0);
    private final Set<Thread> paused = ConcurrentHashMap.newKeySet();

    Gate(Threads threads, String place, int pauses) {
        this.threads = threads;
        this.place = place;
        this.pauses = pauses;
    }

    /** Call this from the collaborator. It ignores interrupts, and never pauses or counts the check's own thread. */
    public void pass() {
        if (arrive()) {
            opened.acquireUninterruptibly();
            leave();
        }
    }

    /** Like {@link #pass()}, for a collaborator that gives up when it is interrupted. */
    public void passInterruptibly() throws InterruptedException {
        if (arrive()) {
            try {
                opened.acquire();
                opened.release();
            } finally {
                paused.remove(Thread.currentThread());
            }
        }
    }

    /** Lets every paused thread on, and all later ones through. Returns once the threads have come to rest. */
    public void open() {
        open(place + " returns");
    }

    /** Like {@link #open()}, told as this step, as in {@code "store.read() throws"}. */
    public void open(String step) {
        if (!paused.isEmpty()) {
            threads.tell(step);
        }
        release();
        threads.settle();
    }

    /** How many calls have come to this gate, paused or not. */
    public int arrivals() {
        return arrivals.get();
    }

    /** How many threads are paused here now. */
    public int paused() {
        return paused.size();
    }

    void release() {
        opened.release();
    }

    boolean holds(Thread thread) {
        return paused.contains(thread);
    }

    String place() {
        return place;
    }

    private boolean arrive() {
        return !threads.isCheckThread() && arrivals.incrementAndGet() <= pauses && paused.add(Thread.currentThread());
    }

    private void leave() {
        paused.remove(Thread.currentThread());
        opened.release();
    }
}
