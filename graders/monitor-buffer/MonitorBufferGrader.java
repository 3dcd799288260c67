package grader;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import java.lang.management.LockInfo;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.probe.Action;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import kata.probe.Sharing;
import monitorbuffer.LineRing;

class MonitorBufferGrader extends Grader {
    private static final String FULL = "the ring is full, so it should wait";
    private static final String EMPTY = "there is no line for it, so it should wait";

    private final Sharing sharing = new Sharing(syntax);

    @Check("in-order")
    void keepsTheOrderAroundTheRing() {
        LineRing ring = ring(3, 1);
        threads.run("A", "{ put(next); put(next); take(); take(); } x 10", () -> {
                    for (int i = 1; i < 20; i += 2) {
                        ring.put("line " + (i + 1));
                        ring.put("line " + (i + 2));
                        expect.returns("take() number " + i, ring.take(), "line " + i);
                        expect.returns("take() number " + (i + 1), ring.take(), "line " + (i + 1));
                    }
                })
                .result();
    }

    @Check("waits-at-both-ends")
    void waitsUntilItCanProceedOrIsInterrupted() {
        LineRing empty = ring(2, 0);
        givesUp(take("A", empty), EMPTY);
        var b = take("B", empty);
        b.mustWait(EMPTY);
        put("C", empty, "line 1").result();
        gets(b, "line 1");

        LineRing full = ring(2, 2);
        givesUp(put("A", full, "never"), FULL);
        Actor<?> writer = put("B", full, "line 3");
        writer.mustWait(FULL);
        gets(take("C", full), "line 1");
        writer.result();
        gets(take("C", full), "line 2");
        gets(take("C", full), "line 3");
    }

    @Check("stray-wake-ups")
    void waitsAgainWhenWokenForNothing() {
        LineRing empty = ring(2, 0);
        var sender = take("A", empty);
        pester(sender, empty, EMPTY);
        put("B", empty, "line 1").result();
        gets(sender, "line 1");

        LineRing full = ring(2, 2);
        Actor<?> writer = put("A", full, "line 3");
        pester(writer, full, FULL);
        gets(take("B", full), "line 1");
        writer.result();
    }

    /** One thread makes several calls before a woken thread gets the lock, as any scheduler may have it. */
    @Check("no-lost-wake-up")
    void wakesEveryoneWhoCanProceed() {
        boolean oneMonitor = bothEndsWaitOnOneMonitor();
        allProceed(1, List.of("A", "B"), oneMonitor);
        allProceed(3, List.of("A", "B"), oneMonitor);
        allProceed(1, List.of("A", "B", "D", "E"), oneMonitor);
    }

    @Check("own-monitor")
    void isGuardedByAMonitorAlone() {
        syntax.forbid(
                syntax.find(ExpressionTree.class).stream()
                        .filter(node -> node.enclosing(ClassTree.class).isPresent())
                        .filter(node -> node.element()
                                .filter(used -> syntax.elements()
                                        .getPackageOf(used)
                                        .getQualifiedName()
                                        .toString()
                                        .startsWith("java.util.concurrent"))
                                .isPresent())
                        .toList(),
                "These lines use java.util.concurrent:");
        sharing.safe("monitorbuffer.LineRing");
        sharing.testsBeforeWaiting();
    }

    private void allProceed(int capacity, List<String> names, boolean oneMonitor) {
        List<String> lines =
                names.stream().map(name -> "line " + (names.indexOf(name) + 1)).toList();
        String times = " " + names.size() + " times";

        LineRing empty = ring(capacity, 0);
        List<Actor<String>> senders =
                names.stream().map(name -> take(name, empty)).toList();
        hurry(oneMonitor ? monitor(senders.get(0), empty) : new Object(), "put(line)" + times, () -> {
            for (String line : lines) {
                empty.put(line);
            }
        });
        expect.is(
                "What the senders got",
                senders.stream().map(sender -> "" + sender.result()).sorted().toList(),
                lines);

        LineRing full = ring(capacity, capacity);
        List<Actor<?>> writers = new ArrayList<>();
        names.forEach(name -> writers.add(put(name, full, "from " + name)));
        hurry(oneMonitor ? monitor(writers.get(0), full) : new Object(), "take()" + times, () -> {
            for (int i = 0; i < names.size(); i++) {
                full.take();
            }
        });
        writers.forEach(Actor::result);
    }

    private boolean bothEndsWaitOnOneMonitor() {
        LineRing ring = ring(1, 0);
        var sender = take("A", ring);
        waitsForGood(sender, EMPTY);
        Object senders = monitor(sender, ring);
        put("B", ring, "line 1").result();
        sender.result();
        put("B", ring, "line 2").result();
        Actor<?> writer = put("B", ring, "line 3");
        waitsForGood(writer, FULL);
        boolean same = System.identityHashCode(senders) == System.identityHashCode(monitor(writer, ring));
        take("A", ring).result();
        return same;
    }

    private void hurry(Object monitor, String calls, Action action) {
        expect.then("C is quick: no thread that it wakes gets the lock until C waits or is done");
        threads.run("C", calls, () -> {
                    synchronized (monitor) {
                        action.run();
                    }
                })
                .result();
    }

    private void pester(Actor<?> actor, LineRing ring, String promise) {
        for (int i = 0; i < 3; i++) {
            actor.mustWait(promise);
            Object monitor = monitor(actor, ring);
            expect.then(actor.thread().getName() + " is woken, although nothing has changed");
            synchronized (monitor) {
                monitor.notifyAll();
            }
            threads.settle();
        }
        actor.mustWait(promise);
    }

    private void waitsForGood(Actor<?> actor, String promise) {
        actor.mustWait(promise);
        expect.that(
                actor.state() == Actor.State.WAITING,
                actor + " looks again from time to time, but should wait, without a time limit, to be notified.");
    }

    /** The object that a thread waits on: the ring, its class, or something that its fields lead to. */
    private Object monitor(Actor<?> actor, LineRing ring) {
        List<Object> candidates = new ArrayList<>(List.of(ring, LineRing.class));
        for (int i = 0; i < candidates.size() && i < 100; i++) {
            Object owner = candidates.get(i);
            if (shape.types().contains(owner.getClass())) {
                for (Field field : owner.getClass().getDeclaredFields()) {
                    field.setAccessible(true);
                    Optional.ofNullable(expect.succeeds(field.getName(), () -> field.get(owner)))
                            .ifPresent(candidates::add);
                }
            }
        }
        LockInfo awaited = awaited(actor.thread());
        return candidates.stream()
                .filter(found -> awaited != null && System.identityHashCode(found) == awaited.getIdentityHashCode())
                .findFirst()
                .orElseThrow(() -> new Evidence(actor + " should be waiting on a monitor of the ring's, in wait()."));
    }

    /** A thread in a timed wait may be awake just now, so this looks again once it has come to rest. */
    @SuppressWarnings("deprecation") // Thread.threadId() is not in Java 17.
    private LockInfo awaited(Thread thread) {
        for (int look = 0; look < 3; look++) {
            var info = ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId());
            if (info != null && info.getLockInfo() != null) {
                return info.getLockInfo();
            }
            threads.settle();
        }
        return null;
    }

    private LineRing ring(int capacity, int lines) {
        LineRing ring = new LineRing(capacity);
        expect.given("ring = new LineRing(" + capacity + ")");
        for (int i = 1; i <= lines; i++) {
            put("Writer", ring, "line " + i).result();
        }
        expect.given("a ring with room for " + capacity
                + (lines == 0 ? " is empty" : lines == capacity ? " is full" : " holds \"line 1\""));
        return ring;
    }

    private Actor<?> put(String actor, LineRing ring, String line) {
        return threads.run(actor, "put(\"" + line + "\")", () -> ring.put(line));
    }

    private Actor<String> take(String actor, LineRing ring) {
        return threads.call(actor, "take()", ring::take);
    }

    private void gets(Actor<String> actor, String line) {
        expect.returns(actor.toString(), actor.result(), line);
    }

    private void givesUp(Actor<?> actor, String promise) {
        actor.mustWait(promise);
        actor.interrupt();
        expect.that(
                actor.failure().orElse(null) instanceof InterruptedException,
                actor + " should have thrown InterruptedException.");
    }
}
