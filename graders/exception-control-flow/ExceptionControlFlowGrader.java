package grader;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import exceptioncontrolflow.MailRun;
import exceptioncontrolflow.Outbox;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;

class ExceptionControlFlowGrader extends Grader {
    @Check("sends-all")
    void sendsEverythingInOrder() {
        for (List<String> messages : List.of(List.<String>of(), List.of("a"), List.of("a", "", "b", "a"))) {
            expect.given("filling the outbox with " + expect.show(messages));
            List<String> sent = new ArrayList<>();
            expect.returns("drain(outbox, sender)", MailRun.drain(outbox(messages), sent::add), messages.size());
            expect.is("What the sender got", sent, messages);
        }
        expect.given("the outbox holds \"order\" and \"refund\"", "given \"order\", the sender adds \"invoice\"");
        Outbox outbox = outbox(List.of("order", "refund"));
        List<String> sent = new ArrayList<>();
        var count = MailRun.drain(outbox, message -> {
            sent.add(message);
            if (message.equals("order")) {
                outbox.add("invoice");
            }
        });
        expect.is("What the sender got", sent, List.of("order", "refund", "invoice"));
        expect.returns("drain(outbox, sender)", count, 3);
    }

    @Check("bug-surfaces")
    void letsTheSendersFailureOut() {
        List<String> messages = List.of("a", "b", "c");
        for (RuntimeException bug : List.of(
                new NoSuchElementException("No value present"),
                new IllegalStateException("not connected"),
                new IndexOutOfBoundsException("no first address"))) {
            for (String fatal : messages) {
                expect.given(
                        "the outbox holds " + expect.show(messages),
                        "given " + expect.show(fatal) + ", the sender throws " + expect.show(bug));
                Outbox outbox = outbox(messages);
                Consumer<String> sender = message -> {
                    if (message.equals(fatal)) {
                        throw bug;
                    }
                };
                var thrown =
                        expect.thrown("drain(outbox, sender)", bug.getClass(), () -> MailRun.drain(outbox, sender));
                expect.that(bug.equals(thrown), "drain threw an exception of its own, not the sender's.");
                List<String> left = new ArrayList<>();
                MailRun.drain(outbox, left::add);
                left.remove(fatal); // Keeping the failed message for another try is fine.
                expect.is("What is left for the next run", left, messages.subList(messages.indexOf(fatal) + 1, 3));
            }
        }
    }

    @Check("can-ask")
    void tellsWhetherTakeWouldFail() {
        expect.given("outbox = new Outbox()");
        Outbox outbox = new Outbox();
        expect.returns("outbox.isEmpty()", outbox.isEmpty(), true);
        expect.thrown("outbox.take()", NoSuchElementException.class, outbox::take);
        expect.then("outbox.add(\"a\"), outbox.add(\"b\")");
        outbox.add("a");
        outbox.add("b");
        for (String message : List.of("a", "b")) {
            expect.returns("outbox.isEmpty()", outbox.isEmpty(), false);
            expect.then("outbox.isEmpty()");
            expect.returns("outbox.take()", outbox.take(), message);
            expect.then("outbox.take()");
        }
        expect.returns("outbox.isEmpty()", outbox.isEmpty(), true);
    }

    @Check("no-catch")
    void neverCarriesOnFromACatch() {
        syntax.forbid(
                syntax.find(CatchTree.class).stream().filter(this::carriesOn).toList(),
                "Here an exception is treated as an ordinary outcome, and the program carries on:");
    }

    private boolean carriesOn(Node<CatchTree> handler) {
        return !endsInThrow(handler.tree().getBlock())
                || !handler.find(ReturnTree.class).isEmpty()
                || !handler.find(BreakTree.class).isEmpty()
                || !handler.find(ContinueTree.class).isEmpty();
    }

    private static boolean endsInThrow(StatementTree statement) {
        if (statement instanceof BlockTree block) {
            return block.getStatements().stream().anyMatch(inner -> endsInThrow(inner));
        }
        if (statement instanceof IfTree choice) {
            return endsInThrow(choice.getThenStatement()) && endsInThrow(choice.getElseStatement());
        }
        return statement instanceof ThrowTree;
    }

    private static Outbox outbox(List<String> messages) {
        Outbox outbox = new Outbox();
        messages.forEach(outbox::add);
        return outbox;
    }
}
