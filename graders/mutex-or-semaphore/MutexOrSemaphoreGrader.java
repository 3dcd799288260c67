package grader;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SynchronizedTree;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import kata.probe.Node;
import kata.probe.Sharing;
import mutexorsemaphore.PortGuard;
import mutexorsemaphore.ReplyBell;

class MutexOrSemaphoreGrader extends Grader {
    private static final String HELD = "A holds the port, so it should wait";

    private final Sharing sharing = new Sharing(syntax);

    @Check("excludes")
    void aSecondClaimWaitsForTheRelease() {
        PortGuard guard = new PortGuard();
        Gate writing = threads.gate("port.write()");
        Actor<?> a = hold(guard, writing);
        Actor<?> b = threads.run("B", "claim()", guard::claim);
        b.mustWait(HELD);
        writing.open();
        a.result();
        b.result();
        threads.run("C", "claim()", guard::claim).mustWait("B holds the port, so it should wait");
    }

    @Check("only-the-holder")
    void refusesAnyOtherRelease() {
        PortGuard guard = new PortGuard();
        expect.given("nobody holds the port");
        isRefused(threads.run("X", "release()", guard::release));
        isRefused(threads.run("Y", "{ claim(); release(); release(); }", () -> {
            guard.claim();
            guard.release();
            guard.release();
        }));

        Gate writing = threads.gate("port.write()");
        Actor<?> a = hold(guard, writing);
        isRefused(threads.run("Z", "release()", guard::release));
        Actor<?> b = threads.run("B", "claim()", guard::claim);
        b.mustWait(HELD);
        writing.open();
        a.result();
        b.result();
        expect.given();
        syntax.forbid(
                syntax.methods("mutexorsemaphore.PortGuard", "release").stream()
                        .flatMap(this::writesAfterLettingGo)
                        .toList(),
                "By this line the next thread may already hold the port, and what it has recorded is overwritten:");
    }

    @Check("anyone-signals")
    void eachRingLetsOneWaiterGo() {
        ReplyBell bell = new ReplyBell();
        Actor<?> a = threads.run("A", "await()", bell::await);
        a.mustWait("the bell has not rung");
        Actor<?> b = threads.run("B", "await()", bell::await);
        b.mustWait("the bell has not rung");
        threads.run("Reader", "ring()", bell::ring).result();
        (b.isDone() ? b : a).result();
        expect.that(!(a.isDone() && b.isDone()), "One ring let both threads go on.");
        threads.run("Reader", "ring()", bell::ring).result();
        a.result();
        b.result();
        threads.run("C", "await()", bell::await).mustWait("both rings have been used up");
    }

    @Check("remembers-rings")
    void countsEarlyRings() {
        ReplyBell bell = new ReplyBell();
        threads.run("Reader", "{ ring(); ring(); ring(); }", () -> {
                    bell.ring();
                    bell.ring();
                    bell.ring();
                })
                .result();
        for (String name : List.of("A", "B", "C")) {
            threads.run(name, "await()", bell::await).result();
        }
        threads.run("D", "await()", bell::await).mustWait("all three rings have been used up");
        expect.given();
        sharing.safe("mutexorsemaphore.ReplyBell");
        sharing.countsAtomically("mutexorsemaphore.ReplyBell");
        sharing.testsBeforeWaiting();
    }

    @Check("interruptible")
    void waitersGiveUpWhenInterrupted() {
        PortGuard guard = new PortGuard();
        hold(guard, threads.gate("port.write()"));
        givesUp(threads.run("B", "claim()", guard::claim));
        expect.given();
        givesUp(threads.run("C", "await()", new ReplyBell()::await));
    }

    /** The writes to a field that follow a method's last release of a semaphore, unless it has a lock as well. */
    private Stream<Node<ExpressionTree>> writesAfterLettingGo(Node<MethodTree> method) {
        List<Node<ExpressionTree>> steps = method.find(ExpressionTree.class);
        if (method.tree().getModifiers().getFlags().contains(Modifier.SYNCHRONIZED)
                || !method.find(SynchronizedTree.class).isEmpty()
                || steps.stream().anyMatch(step -> step.refersTo("java.util.concurrent.locks.Lock", "unlock"))) {
            return Stream.empty();
        }
        int last = steps.size();
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).refersTo("java.util.concurrent.Semaphore", "release")) {
                last = i;
            }
        }
        return steps.stream().skip(last).filter(MutexOrSemaphoreGrader::writesAField);
    }

    private static boolean writesAField(Node<ExpressionTree> step) {
        if (step.tree() instanceof AssignmentTree assignment) {
            return step.child(assignment.getVariable())
                    .element()
                    .filter(variable -> variable.getKind().isField())
                    .isPresent();
        }
        return step.refersTo("java.util.concurrent.atomic.AtomicReference", "set");
    }

    private Actor<?> hold(PortGuard guard, Gate writing) {
        return threads.run("A", "{ claim(); port.write(); release(); }", () -> {
            guard.claim();
            writing.pass();
            guard.release();
        });
    }

    private void isRefused(Actor<?> actor) {
        expect.that(
                actor.failure().orElse(null) instanceof IllegalMonitorStateException,
                actor.thread().getName() + " released a port that it does not hold, and should have got"
                        + " IllegalMonitorStateException.");
    }

    private void givesUp(Actor<?> actor) {
        actor.mustWait("should wait");
        actor.interrupt();
        expect.that(
                actor.failure().orElse(null) instanceof InterruptedException,
                actor + " should have thrown InterruptedException.");
    }
}
