package kata.attempt;

import java.lang.management.LockInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/** Finds a check's threads, and words what they are waiting for. */
public final class Stalls {
    private final Traces traces;
    private final Set<Thread> workerThreads;

    Stalls(Traces traces, Set<Thread> workerThreads) {
        this.traces = traces;
        this.workerThreads = workerThreads;
    }

    /** Every live platform thread of this JVM. */
    public static List<Thread> allThreads() {
        ThreadGroup root = Thread.currentThread().getThreadGroup();
        while (root.getParent() != null) {
            root = root.getParent();
        }
        Thread[] threads = new Thread[root.activeCount() * 2 + 16];
        return new ArrayList<>(Arrays.asList(threads).subList(0, root.enumerate(threads)));
    }

    /** The id that the management interface knows a thread by. */
    @SuppressWarnings("deprecation") // Its successor, threadId(), is not in Java 17.
    public static long id(Thread thread) {
        return thread.getId();
    }

    /** The live threads that checks or learner code started, apart from the caller. */
    public List<Thread> others() {
        List<Thread> threads = allThreads();
        threads.removeAll(workerThreads);
        threads.remove(Thread.currentThread());
        return threads;
    }

    /** Who holds what, when threads wait for each other's locks without a time limit. */
    public Optional<String> deadlock() {
        long[] ids = ManagementFactory.getThreadMXBean().findDeadlockedThreads();
        if (ids != null) {
            ids = Arrays.stream(ids)
                    .filter(id -> workerThreads.stream().noneMatch(ignored -> id(ignored) == id))
                    .toArray();
        }
        if (ids == null || ids.length == 0) {
            return Optional.empty();
        }
        List<ThreadInfo> cycle = new ArrayList<>();
        for (ThreadInfo info : ManagementFactory.getThreadMXBean().getThreadInfo(ids, Integer.MAX_VALUE)) {
            if (info == null || info.getThreadState() == Thread.State.TIMED_WAITING) {
                return Optional.empty();
            }
            cycle.add(info);
        }
        cycle.sort(Comparator.comparing(ThreadInfo::getThreadName));
        StringJoiner text =
                new StringJoiner("\n", "Deadlock: each of these threads waits for a lock that another holds.\n", "");
        cycle.forEach(info -> text.add("  " + info.getThreadName() + " " + activity(info)));
        return Optional.of(text.toString());
    }

    /** What a thread is doing, to follow its name: "waits at Ledger.java:9 for a lock (Ledger) that A holds". */
    public String activity(Thread thread) {
        ThreadInfo info = ManagementFactory.getThreadMXBean().getThreadInfo(id(thread), Integer.MAX_VALUE);
        return info == null ? "has ended" : activity(info);
    }

    public boolean inLearnerCode(Thread thread) {
        return !traces.line(thread.getStackTrace()).isEmpty();
    }

    /** A line for each other thread that is inside the learner's code. */
    public String othersInLearnerCode(Thread except, Function<Thread, String> activity) {
        StringBuilder text = new StringBuilder();
        others().stream()
                .filter(thread -> !thread.equals(except) && inLearnerCode(thread))
                .limit(4)
                .forEach(thread -> text.append("\nThread ")
                        .append(thread.getName())
                        .append(' ')
                        .append(activity.apply(thread)));
        return text.toString();
    }

    private String activity(ThreadInfo info) {
        String line = traces.line(info.getStackTrace());
        String at = line.isEmpty() ? "" : " at " + line;
        LockInfo lock = info.getLockInfo();
        if (lock == null) {
            return switch (info.getThreadState()) {
                case TIMED_WAITING -> "sleeps" + at;
                case WAITING -> "waits" + at;
                default -> "is running" + at;
            };
        }
        String type = Traces.name(lock.getClassName()).replaceFirst("\\.\\w*Sync$", "");
        if (info.getLockOwnerName() != null) {
            return "waits" + at + " for a lock (" + type + ") that " + info.getLockOwnerName() + " holds";
        }
        // How a grader's collaborator waits is no business of the learner's.
        return "waits" + at
                + traces.callIntoGrader(info.getStackTrace())
                        .map(call -> " for " + call + " to return")
                        .orElse(" for a signal (" + (type.endsWith("ConditionObject") ? "Condition" : type) + ")");
    }
}
