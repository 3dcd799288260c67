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

    void await() {
        pollers.clear();
        String self = stat(new File("/proc/thread-self")).split(" ", -1)[0];
        Map<Thread, Look> first = new HashMap<>();
        Map<Thread, Look> last = Map.of();
        int calm = 0;
        while (true) {
            List<Thread> threads = stalls.others();
            List<String> ready = readyToRun(self);
            boolean insideJvm = false;
            Map<Thread, Look> now = new HashMap<>();
            Set<Thread> givenUp = new HashSet<>();
            boolean still = threads.size() == last.size();
            for (Thread thread : threads) {
                Look look = look(thread);
                now.put(thread, look);
                if (neverRests(thread, first.computeIfAbsent(thread, unseen -> look), look)) {
                    givenUp.add(thread);
                    ready.remove(kernelName(thread));
                    continue;
                }
                Look before = last.get(thread);
                still &= before != null && before.state() == look.state() && before.cpu() == look.cpu();
                // If it is still, it is asleep in the JVM or the system: on a class that another thread initializes,
                // say, or on a lock that one of the JVM's own threads holds while it waits for a processor.
                insideJvm |= look.state() == Thread.State.RUNNABLE;
            }
            if (!insideJvm) {
                ready.removeIf(name -> HOUSEKEEPING.matcher(name).matches());
            }
            // Any ready thread counts, whatever it is called: until it first runs, a new one has its parent's name.
            still &= ready.isEmpty();
            int looksNeeded = (kernelTells ? 2 : 40) * (insideJvm ? 15 : 1);
            calm = still ? calm + 1 : 0;
            if (calm >= looksNeeded) {
                restless = givenUp;
                atRest = now;
                return;
            }
            last = now;
            LockSupport.parkNanos(kernelTells ? 100_000 : 500_000);
        }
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

    private record Look(Thread.State state, long cpu, long waits) {}
}
