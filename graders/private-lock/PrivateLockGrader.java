package grader;

import com.sun.source.doctree.DocCommentTree;
import java.lang.reflect.Field;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import kata.probe.Sharing;
import privatelock.Ledger;
import privatelock.Quota;

class PrivateLockGrader extends Grader {
    private static final Pattern PROMISE = Pattern.compile("(?i)(?<!\\b(not|non|isn't)\\W{1,4})thread\\W*safe");

    private final Sharing sharing = new Sharing(syntax);
    private final List<Long> recorded = new CopyOnWriteArrayList<>();

    @Check("keeps-count")
    void reservesWhatFits() {
        expect.given("quota = new Quota(100, ledger), whose ledger throws when it is given 13 bytes");
        Quota quota = new Quota(100, bytes -> {
            if (bytes == 13) {
                throw new IllegalStateException("ledger is offline");
            }
            recorded.add(bytes);
        });
        expect.returns("reserve(60)", reserve("A", quota, 60).result(), true);
        expect.returns("reserve(41)", reserve("B", quota, 41).result(), false);
        expect.that(reserve("C", quota, 13).failure().isPresent(), "The ledger's exception did not reach the caller.");
        expect.returns(
                "remaining()",
                threads.call("D", "remaining()", quota::remaining).result(),
                40);
        expect.returns("reserve(40)", reserve("E", quota, 40).result(), true);
        expect.returns(
                "remaining()",
                threads.call("F", "remaining()", quota::remaining).result(),
                0);
        expect.is("What the ledger recorded", recorded, List.of(60L, 40L));
    }

    @Check("cannot-be-stalled")
    void proceedsWhateverACallerLocks() throws Exception {
        Ledger ledger = recorded::add;
        Quota quota = new Quota(100, ledger);
        proceeds(quota, "quota", quota);
        proceeds(quota, "Quota.class", Quota.class);
        proceeds(quota, "ledger", ledger);
        for (Field field : Quota.class.getDeclaredFields()) {
            field.setAccessible(true);
            Object value = field.get(quota);
            if (value instanceof String text) {
                proceeds(quota, expect.show(text), text.intern());
            } else if (!field.getType().isPrimitive() && isKnownToAll(value)) {
                proceeds(quota, expect.show(value), value);
            }
        }
        expect.given();
        shape.exposesOnly(Quota.class, "reserve", "remaining");
    }

    @Check("stays-safe")
    void neverOverdraws() {
        Gate recording = threads.gate("ledger.record()");
        expect.given("quota = new Quota(100, ledger)");
        Quota quota = new Quota(100, bytes -> recording.pass());
        var a = reserve("A", quota, 70);
        var b = reserve("B", quota, 60);
        recording.open();
        expect.that(!(a.result() && b.result()), "130 bytes have been reserved, out of 100.");
        expect.returns(
                "remaining()",
                threads.call("C", "remaining()", quota::remaining).result(),
                30);

        expect.given();
        sharing.safe("privatelock.Quota");
        sharing.countsAtomically("privatelock.Quota");
    }

    @Check("independent")
    void quotasDoNotShareALock() {
        Gate recording = threads.gate("ledger.record()");
        Quota one = new Quota(100, bytes -> recording.pass());
        Quota another = new Quota(100, recorded::add);
        threads.run("A", "one.reserve(5)", () -> one.reserve(5));
        threads.run("B", "another.reserve(5)", () -> another.reserve(5)).result();
    }

    @Check("documented")
    void statesItsGuarantee() {
        var type = syntax.type("privatelock.Quota");
        String comment = syntax.doc(type).map(DocCommentTree::toString).orElse("");
        expect.that(
                PROMISE.matcher(comment).find(),
                "The doc comment of the class (" + type.where() + ") does not tell callers that it is thread-safe.");
    }

    private static boolean isKnownToAll(Object value) {
        return value instanceof Class || value instanceof Boolean || value instanceof Integer || value instanceof Long;
    }

    private void proceeds(Quota quota, String name, Object monitor) {
        Gate mailing = threads.gate("report.sendByMail()");
        expect.given();
        threads.run("Plugin", "synchronized (" + name + ") { report.sendByMail(); }", () -> {
            synchronized (monitor) {
                mailing.pass();
            }
        });
        reserve("A", quota, 1).result();
        threads.call("B", "remaining()", quota::remaining).result();
        mailing.open();
    }

    private Actor<Boolean> reserve(String actor, Quota quota, long bytes) {
        return threads.call(actor, "reserve(" + bytes + ")", () -> quota.reserve(bytes));
    }
}
