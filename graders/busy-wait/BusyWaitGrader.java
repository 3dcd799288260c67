package grader;

import busywait.PrintQueue;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import kata.probe.Sharing;

class BusyWaitGrader extends Grader {
    private static final int MANY = 20_000;

    private final Sharing sharing = new Sharing(syntax);

    @Check("in-order")
    void handsOutJobsOldestFirst() {
        PrintQueue queue = new PrintQueue();
        threads.run("Station", "add(job) for \"label 1\" to \"label " + MANY + "\"", () -> {
                    for (int i = 1; i <= MANY; i++) {
                        queue.add("label " + i);
                    }
                })
                .result();
        threads.run("Printer", "next() as many times", () -> {
                    for (int i = 1; i <= MANY; i++) {
                        expect.returns("next() number " + i, queue.next(), "label " + i);
                    }
                })
                .result();
    }

    @Check("rests")
    void waitsWithoutRunning() {
        expect.given("the queue is empty");
        resting("A", new PrintQueue());
    }

    @Check("wakes")
    void wakesOnePrinterForEachJob() {
        PrintQueue queue = new PrintQueue();
        expect.given("the queue is empty");
        var a = resting("A", queue);
        var b = resting("B", queue);
        add(queue, "label 1");
        var first = b.isDone() && "label 1".equals(b.result()) ? b : a;
        var second = first.equals(a) ? b : a;
        expect.returns(first.toString(), first.result(), "label 1");
        rests(second);
        add(queue, "label 2");
        expect.returns(second.toString(), second.result(), "label 2");

        expect.given("the queue is empty again");
        var c = resting("C", queue);
        var d = resting("D", queue);
        expect.then("the station is quick: no printer that it wakes gets a lock before it is done");
        threads.run(
                        "Station",
                        "{ add(\"label 3\"); add(\"label 4\"); }",
                        () -> holding(locks(queue), () -> {
                            queue.add("label 3");
                            queue.add("label 4");
                        }))
                .result();
        expect.is(
                "What C and D got",
                Stream.of(c, d).map(printer -> "" + printer.result()).sorted().toList(),
                List.of("label 3", "label 4"));
        expect.given();
        sharing.testsBeforeWaiting();
    }

    @Check("interruptible")
    void givesUpWhenInterrupted() {
        PrintQueue queue = new PrintQueue();
        expect.given("the queue is empty");
        var a = resting("A", queue);
        a.interrupt();
        expect.that(
                a.failure().orElse(null) instanceof InterruptedException,
                a + " should have thrown InterruptedException.");
        var b = resting("B", queue);
        add(queue, "label 1");
        expect.returns(b.toString(), b.result(), "label 1");
    }

    @Check("stays-safe")
    void sharesItsFieldsSafely() {
        sharing.safe("busywait.PrintQueue");
    }

    /** Whatever the queue may use as a lock: itself, and the objects in its fields. */
    private static List<Object> locks(PrintQueue queue) throws IllegalAccessException {
        List<Object> locks = new ArrayList<>(List.of(queue));
        for (Field field : PrintQueue.class.getDeclaredFields()) {
            field.setAccessible(true);
            Optional.ofNullable(field.get(queue)).ifPresent(locks::add);
        }
        return locks;
    }

    private static void holding(List<Object> locks, Runnable action) {
        if (locks.isEmpty()) {
            action.run();
            return;
        }
        Lock explicit = locks.get(0) instanceof ReentrantLock lock ? lock : new ReentrantLock();
        synchronized (locks.get(0)) {
            explicit.lock();
            try {
                holding(locks.subList(1, locks.size()), action);
            } finally {
                explicit.unlock();
            }
        }
    }

    private void add(PrintQueue queue, String job) {
        threads.run("Station", "add(\"" + job + "\")", () -> queue.add(job)).result();
    }

    private Actor<String> resting(String name, PrintQueue queue) {
        var printer = threads.call(name, "next()", queue::next);
        rests(printer);
        return printer;
    }

    private void rests(Actor<String> printer) {
        printer.mustWait("there is no job for it, so it should wait");
        Actor.State state = printer.state();
        if (state != Actor.State.WAITING) {
            throw new Evidence(printer
                    + (state == Actor.State.SPINNING ? " keeps running" : " will wake up by itself to look again")
                    + ", but should rest until a job arrives.");
        }
    }
}
