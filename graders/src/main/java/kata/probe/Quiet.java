package kata.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import kata.attempt.Stalls;
import org.jspecify.annotations.Nullable;

/**
 * Waits until no thread of the check can take another step by itself.
 *
 * <p>A thread's Java state is not enough: one that has been woken still reads as waiting until it gets a processor.
 * So a thread counts as still only when its processor time has not moved between two looks and, on Linux, the kernel
 * lists no thread as ready to run. Elsewhere, many more looks stand in for the kernel's word. A thread that never
 * rests is given up on after an amount of its own processor time, so load on the machine changes nothing.
 */
final class Quiet {
    private static final File TASKS = new File("/proc/self/task");
    /** The JVM's own threads, and the worker's main one, none of which wakes a learner's. */
    private static final Pattern HOUSEKEEPING =
            Pattern.compile("java|C[12] Compiler.*|VM Periodic.*|Sweeper.*|Monitor Deflat.*");

    private static final int KERNEL_NAME_LENGTH = 15;
    private static final long SPIN_NANOS = 300_000_000L;
    private static final long KNOWN_SPIN_NANOS = 60_000_000L;
    private static final int POLLING_WAITS = 40;
    private static final int LOOKS_WITHOUT_KERNEL = 80;
    private static final int RUNNABLE_FACTOR = 15;

    private final Stalls stalls;
    private final ThreadMXBean bean = ManagementFactory.getThreadMXBean();
    private final boolean kernelTells = TASKS.isDirectory();
    private final Set<Thread> pollers = new HashSet<>();
    private Set<Thread> restless = Set.of();
    private Map<Thread, Look> atRest = Map.of();

    Quiet(Stalls stalls) {
        this.stalls = stalls;
    }

    /** The threads that were spinning or polling when {@link #await} last returned. */
    Set<Thread> restless() {
        return restless;
    }

    /** Whether every thread waits without a time limit, so that only the check itself can wake one. */
    boolean isStuck() {
        return restless.isEmpty()
                && stalls.others().stream()
                        .allMatch(thread -> thread.getState() != Thread.State.TIMED_WAITING || isIdleInPool(thread));
    }

    /** All are at rest when the kernel lists none as ready, and none has run between the looks on either side of that. */
    void await() {
        pollers.clear();
        Map<Thread, Look> first = new HashMap<>();
        Map<Thread, Look> last = Map.of();
        boolean noneWasReady = false;
        int calm = 0;
        while (true) {
            Map<Thread, Look> now = new HashMap<>();
            stalls.others().forEach(thread -> now.put(thread, look(thread)));
            Set<Thread> givenUp = new HashSet<>();
            boolean unmoved = now.keySet().equals(last.keySet());
            boolean runnable = false;
            for (Map.Entry<Thread, Look> entry : now.entrySet()) {
                Look look = entry.getValue();
                if (neverRests(entry.getKey(), first.computeIfAbsent(entry.getKey(), unseen -> look), look)) {
                    givenUp.add(entry.getKey());
                } else {
                    unmoved &= look.isSameAs(last.get(entry.getKey()));
                    runnable |= look.state() == Thread.State.RUNNABLE;
                }
            }
            calm = unmoved && noneWasReady ? calm + 1 : 0;
            // A runnable thread that does not run is asleep in the JVM or the system, as on a class that another
            // thread initializes. That may pass by itself, so it gets longer.
            if (calm >= (kernelTells ? 1 : LOOKS_WITHOUT_KERNEL) * (runnable ? RUNNABLE_FACTOR : 1)) {
                restless = givenUp;
                atRest = now;
                return;
            }
            LockSupport.parkNanos(kernelTells ? 150_000 : 500_000);
            noneWasReady = (unmoved || !runnable) && noneIsReady(givenUp, runnable);
            last = now;
        }
    }

    /**
     * Any ready thread counts, whatever it is called: until it first runs, a new one has its parent's name.
     *
     * @param strictly counts the JVM's own threads too, since a runnable thread may wait for a lock that one holds
     */
    private static boolean noneIsReady(Set<Thread> except, boolean strictly) {
        List<String> ready = readyToRun(stat(new File("/proc/thread-self")).split(" ", -1)[0]);
        except.forEach(thread -> ready.remove(kernelName(thread)));
        return ready.stream()
                .allMatch(name -> !strictly && HOUSEKEEPING.matcher(name).matches());
    }

    private boolean neverRests(Thread thread, Look first, Look now) {
        boolean spins = now.cpu() - first.cpu() > (restless.contains(thread) ? KNOWN_SPIN_NANOS : SPIN_NANOS);
        boolean polls = now.state() == Thread.State.TIMED_WAITING && now.waits() - first.waits() > POLLING_WAITS;
        if (polls) {
            pollers.add(thread);
        }
        return spins || pollers.contains(thread);
    }

    /** A pool's spare thread has a time limit too, but all that it will do then is end. */
    private static boolean isIdleInPool(Thread thread) {
        for (StackTraceElement frame : thread.getStackTrace()) {
            if (frame.getClassName().contains("DelayedWorkQueue")) {
                return false;
            }
            if (frame.getClassName().startsWith("java.util.concurrent.")
                    && frame.getMethodName().matches("getTask|awaitWork")) {
                return true;
            }
        }
        return false;
    }

    /** The thread's state when it last came to rest. A sleeper is awake for an instant between any two naps. */
    Thread.State stateAtRest(Thread thread) {
        Look look = atRest.get(thread);
        if (pollers.contains(thread)) {
            return Thread.State.TIMED_WAITING;
        }
        return look == null ? thread.getState() : look.state();
    }

    private Look look(Thread thread) {
        ThreadInfo info = bean.getThreadInfo(Stalls.id(thread));
        return new Look(
                thread.getState(), bean.getThreadCpuTime(Stalls.id(thread)), info == null ? 0 : info.getWaitedCount());
    }

    private static String kernelName(Thread thread) {
        return thread.getName()
                .substring(0, Math.min(KERNEL_NAME_LENGTH, thread.getName().length()));
    }

    /** The kernel's names for this JVM's other threads that are running, or waiting only for a processor or the disk. */
    private static List<String> readyToRun(String exceptId) {
        List<String> names = new ArrayList<>();
        File[] tasks = TASKS.listFiles();
        for (File task : tasks == null ? new File[0] : tasks) {
            String stat = stat(task);
            int close = stat.lastIndexOf(')');
            if (close > 0 && !task.getName().equals(exceptId) && stat.charAt(close + 2) != 'S') {
                names.add(stat.substring(stat.indexOf('(') + 1, close));
            }
        }
        return names;
    }

    private static String stat(File task) {
        try (InputStream in = new FileInputStream(new File(task, "stat"))) {
            return new String(in.readNBytes(64), ISO_8859_1);
        } catch (IOException threadHasEnded) {
            return "";
        }
    }

    private record Look(Thread.State state, long cpu, long waits) {
        boolean isSameAs(@Nullable Look before) {
            return before != null && before.state == state && before.cpu == cpu;
        }
    }
}
