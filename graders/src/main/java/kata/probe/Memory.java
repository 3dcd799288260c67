package kata.probe;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import kata.attempt.Attempt;

/**
 * Asks the garbage collector what is still alive, and the JVM what a thread has allocated. Both are exact, because the
 * worker runs the serial collector and no compiler that removes allocations.
 */
public final class Memory {
    private static final int WARM_UP_CALLS = 3;

    private final Attempt attempt;
    private final Map<String, Reference<Object>> tracked = new HashMap<>();

    Memory(Attempt attempt) {
        this.attempt = attempt;
    }

    /**
     * Watches an object, and returns it. Keep it in no variable of the check itself: pass it straight on, as in
     * {@code stack.push(memory.track("a", new Object()))}, or make it in a helper method.
     */
    public <T> T track(String name, T object) {
        tracked.put(name, new WeakReference<>(object));
        return object;
    }

    /** Watches a new object that shows as this name, and returns it. */
    public Object track(String name) {
        return track(name, new Expect(attempt).token(name));
    }

    /** Fails, with the path that holds it, when any of these objects is alive while the holder still is. */
    public void released(Object holder, String... names) {
        collect(holder);
        for (String name : names) {
            Object alive = find(name).get();
            if (alive != null) {
                String start = name + " cannot be garbage collected";
                throw new Evidence(path(holder, alive)
                        .map(path -> start + ". It is still reachable:\n    " + path + " -> " + name)
                        .orElse(start
                                + ", though no field leads to it: a thread, a thread-local or a cleaner holds it."));
            }
        }
    }

    /** Fails when any of these objects is collected while the holder is alive. */
    public void retained(Object holder, String... names) {
        collect(holder);
        for (String name : names) {
            if (find(name).refersTo(null)) {
                throw new Evidence(name + " was garbage collected, though it is still in use.");
            }
        }
    }

    /** The path from the holder, or from a static field of the learner's, to an object; empty when there is none. */
    public Optional<String> path(Object holder, Object target) {
        HeapWalk walk = new HeapWalk();
        walk.addRoot(holder);
        for (String name : attempt.program().classes().keySet()) {
            try {
                walk.addStatics(Class.forName(name, false, attempt));
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException("a compiled class is missing: " + name, e);
            }
        }
        return walk.pathTo(target);
    }

    /** The bytes that one run of the action allocates on this thread: the least of three, after three to warm up. */
    public long bytes(Action action) throws Exception {
        ThreadMXBean bean = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 2 * WARM_UP_CALLS; run++) {
            long before = bean.getCurrentThreadAllocatedBytes();
            action.run();
            long used = bean.getCurrentThreadAllocatedBytes() - before;
            least = run < WARM_UP_CALLS ? least : Math.min(least, used);
        }
        return least;
    }

    private static void collect(Object stillInUse) {
        try {
            System.gc();
        } finally {
            Reference.reachabilityFence(stillInUse);
        }
    }

    private Reference<Object> find(String name) {
        return Objects.requireNonNull(tracked.get(name), () -> "nothing is tracked as " + name);
    }
}
