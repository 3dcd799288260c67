package grader;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Gate;
import kata.probe.Grader;
import semaphorebuffer.FrameBuffer;
import semaphorebuffer.Spool;

class SemaphoreBufferGrader extends Grader {
    private static final String FULL = "the buffer is full, so it should wait";
    private static final String EMPTY = "there is no frame for it, so it should wait";

    /** A spool that can hold its first visitor up, and notices company. */
    private static final class Disk implements Spool {
        final Queue<String> frames = new ConcurrentLinkedQueue<>();
        final AtomicInteger inside = new AtomicInteger();
        volatile boolean overlapped;
        volatile Runnable delay = () -> {};

        @Override
        public void append(String frame) {
            visit();
            frames.add(frame);
        }

        @Override
        public String removeOldest() {
            visit();
            String frame = frames.poll();
            if (frame == null) {
                throw new Evidence("removeOldest() was called on an empty spool.");
            }
            return frame;
        }

        private void visit() {
            if (inside.incrementAndGet() > 1) {
                overlapped = true;
            }
            delay.run();
            inside.decrementAndGet();
        }
    }

    private Disk disk = new Disk();

    @Check("in-order")
    void passesFramesThroughTheSpool() {
        FrameBuffer buffer = buffer(2, "f1", "f2");
        expect.is("What the spool holds", List.copyOf(disk.frames), List.of("f1", "f2"));
        gets(take("A", buffer), "f1");
        put("B", buffer, "f3").result();
        gets(take("A", buffer), "f2");
        gets(take("A", buffer), "f3");
    }

    @Check("take-waits")
    void takeWaitsForAFrame() {
        FrameBuffer buffer = buffer(2);
        var a = take("A", buffer);
        a.mustWait(EMPTY);
        var b = take("B", buffer);
        put("C", buffer, "f1").result();
        var first = b.isDone() ? b : a;
        var second = first.equals(a) ? b : a;
        gets(first, "f1");
        second.mustWait(EMPTY);
        put("C", buffer, "f2").result();
        gets(second, "f2");

        FrameBuffer busy = buffer(2, "f1");
        Gate removing = slowDown("spool.removeOldest()");
        take("A", busy);
        var waiting = take("B", busy);
        put("C", busy, "f2");
        isStillWaiting(waiting, removing, "a frame, since C's had not reached the spool");
    }

    @Check("put-waits")
    void putWaitsForRoom() {
        FrameBuffer buffer = buffer(2, "f1", "f2");
        Actor<?> a = put("A", buffer, "f3");
        a.mustWait(FULL);
        expect.is("The number of frames in the spool", disk.frames.size(), 2);
        gets(take("B", buffer), "f1");
        a.result();
        put("C", buffer, "f4").mustWait(FULL);

        FrameBuffer busy = buffer(2, "f1");
        Gate appending = slowDown("spool.append()");
        put("A", busy, "f2");
        Actor<?> waiting = put("B", busy, "f3");
        take("C", busy);
        isStillWaiting(waiting, appending, "room, since C had not yet removed a frame");
    }

    @Check("one-at-a-time")
    void keepsThreadsApartInTheSpool() {
        for (boolean firstPuts : new boolean[] {true, false}) {
            FrameBuffer buffer = buffer(4, "f1", "f2");
            Gate busy = slowDown(firstPuts ? "spool.append()" : "spool.removeOldest()");
            Actor<?> a = firstPuts ? put("A", buffer, "f3") : take("A", buffer);
            Actor<?> b = put("B", buffer, "f4");
            expect.that(!disk.overlapped, "B went into the spool while A was still inside it.");
            Actor<?> c = take("C", buffer);
            expect.that(!disk.overlapped, "C went into the spool while A was still inside it.");
            busy.open();
            List.of(a, b, c).forEach(Actor::result);
        }
    }

    @Check("survives-interrupt")
    void keepsItsCountsThroughInterrupts() {
        givesUp(take("A", buffer(1)));
        givesUp(put("A", buffer(1, "f1"), "f2"));

        for (boolean puts : new boolean[] {true, false}) {
            FrameBuffer buffer = buffer(3, "f1");
            Gate busy = slowDown("spool.append()");
            put("A", buffer, "f2");
            Actor<?> b = puts ? put("B", buffer, "f3") : take("B", buffer);
            b.interrupt();
            busy.open();
            boolean gaveUp = b.failure().isPresent();
            int frames = gaveUp ? 2 : puts ? 3 : 1;
            expect.is("The number of frames in the spool", disk.frames.size(), frames);
            for (int held = frames; held < 3; held++) {
                expect.that(put("C", buffer, "f4").isDone(), "The buffer holds " + held + " frames, but has no room.");
            }
            Actor<?> extra = put("C", buffer, "f5");
            extra.mustWait(FULL);
            givesUp(extra);
            for (int left = 3; left > 0; left--) {
                expect.that(take("D", buffer).isDone(), "There is a frame in the spool that nobody can take.");
            }
            take("D", buffer).mustWait(EMPTY);
        }
    }

    @Check("uses-semaphores")
    void waitsOnSemaphores() {
        String complaint = "These lines wait by other means than a semaphore:";
        syntax.forbid(syntax.calls("java.lang.Object", "wait"), complaint);
        syntax.forbid(syntax.calls("java.util.concurrent.locks.Lock", "newCondition"), complaint);
        syntax.forbid(syntax.calls("java.util.concurrent.BlockingQueue", "put", "take"), complaint);
        syntax.forbid(syntax.calls("java.lang.Thread", "sleep", "yield", "onSpinWait"), complaint);
        expect.that(
                !syntax.calls("java.util.concurrent.Semaphore", "acquire").isEmpty(),
                "Nothing waits in a Semaphore's acquire().");
    }

    private FrameBuffer buffer(int capacity, String... frames) {
        disk = new Disk();
        FrameBuffer buffer = new FrameBuffer(capacity, disk);
        expect.given("buffer = new FrameBuffer(" + capacity + ", spool)");
        for (String frame : frames) {
            put("Camera", buffer, frame).result();
        }
        expect.given("a buffer with room for " + capacity + (frames.length == 0 ? " is empty" : " holds ")
                + String.join(" and ", frames));
        return buffer;
    }

    private Gate slowDown(String place) {
        Gate gate = threads.gate(place);
        disk.delay = gate::pass;
        return gate;
    }

    private Actor<?> put(String actor, FrameBuffer buffer, String frame) {
        return threads.run(actor, "put(\"" + frame + "\")", () -> buffer.put(frame));
    }

    private Actor<String> take(String actor, FrameBuffer buffer) {
        return threads.call(actor, "take()", buffer::take);
    }

    private void gets(Actor<String> actor, String frame) {
        expect.returns(actor.toString(), actor.result(), frame);
    }

    /** A thread that was let on too early would race for the spool. An interrupt shows that without the race. */
    private void isStillWaiting(Actor<?> actor, Gate spool, String awaited) {
        actor.interrupt();
        spool.open();
        expect.that(
                actor.failure().orElse(null) instanceof InterruptedException,
                actor + " should have thrown InterruptedException: it should still have been waiting for " + awaited
                        + ".");
    }

    private void givesUp(Actor<?> actor) {
        actor.mustWait("should wait");
        actor.interrupt();
        expect.that(
                actor.failure().orElse(null) instanceof InterruptedException,
                actor + " should have thrown InterruptedException.");
    }
}
