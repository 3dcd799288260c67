package grader;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import kata.probe.Sharing;
import sharedstate.HelpDesk;
import sharedstate.Mailbox;
import sharedstate.TicketStore;

class SharedStateGrader extends Grader {
    private final Sharing sharing = new Sharing(syntax);
    private final List<String> saved = new CopyOnWriteArrayList<>();
    private final TicketStore store = (number, subject) -> saved.add(number + " " + subject);

    @Check("numbers-in-order")
    void countsFromOne() {
        for (String name : List.of("desk", "otherDesk")) {
            saved.clear();
            expect.then(name + " = new HelpDesk(store)");
            HelpDesk desk = new HelpDesk(store);
            expect.returns(name + ".open(\"login\")", desk.open("login"), 1);
            expect.returns("The next " + name + ".open(\"refund\")", desk.open("refund"), 2);
            expect.is("What the store holds", saved, List.of("1 login", "2 refund"));
        }
    }

    @Check("unique-numbers")
    void overlappingCallsGetTheirOwnNumbers() {
        Gate saving = threads.gate("store.save()");
        HelpDesk desk = new HelpDesk((number, subject) -> {
            saving.pass();
            store.save(number, subject);
        });
        var a = threads.call("A", "open(\"login\")", () -> desk.open("login"));
        var b = threads.call("B", "open(\"refund\")", () -> desk.open("refund"));
        saving.open();
        expect.that(!a.result().equals(b.result()), "Both tickets got the number " + a.result() + ".");
        expect.is(
                "What the store holds",
                saved.stream().sorted().toList(),
                Stream.of(a.result() + " login", b.result() + " refund")
                        .sorted()
                        .toList());
        var c = threads.call("C", "open(\"invoice\")", () -> desk.open("invoice"));
        expect.returns(c.toString(), c.result(), 3);

        failedSaveFreesNoNumberInUse();
        expect.given();
        sharing.countsAtomically("sharedstate.HelpDesk");
    }

    @Check("stops")
    void stopsAfterTheMailInHand() {
        Gate waiting = threads.gate("mailbox.next()");
        AtomicInteger fetches = new AtomicInteger();
        HelpDesk desk = new HelpDesk(store);
        Mailbox mailbox = () -> {
            int fetch = fetches.incrementAndGet();
            if (fetch == 3) {
                waiting.pass();
            }
            expect.that(fetch <= 3, "readMail asked the mailbox for more mail after stop() had been called.");
            return fetch == 2 ? Optional.empty() : Optional.of("mail " + fetch);
        };
        Actor<?> reader = threads.run("A", "readMail(mailbox)", () -> desk.readMail(mailbox));
        reader.mustWait("should go on reading until stop() is called");
        threads.call("B", "open(\"login\")", () -> desk.open("login")).result();
        threads.run("C", "stop()", desk::stop).result();
        waiting.open();
        reader.result();
        expect.is("What the store holds", saved, List.of("1 mail 1", "2 login", "3 mail 3"));

        expect.given("desk = new HelpDesk(store)");
        HelpDesk early = new HelpDesk(store);
        threads.run("A", "stop()", early::stop).result();
        fetches.set(0);
        Mailbox untouched = () -> {
            expect.that(fetches.incrementAndGet() == 1, "readMail does not stop.");
            early.stop();
            return Optional.empty();
        };
        threads.run("B", "readMail(mailbox)", () -> early.readMail(untouched)).result();
        expect.that(fetches.get() == 0, "readMail asked the mailbox for mail after stop() had been called.");
    }

    @Check("changes-are-seen")
    void sharesItsFieldsSafely() {
        sharing.safe("sharedstate.HelpDesk");
    }

    private void failedSaveFreesNoNumberInUse() {
        Gate failing = threads.gate("store.save()");
        expect.given("desk = new HelpDesk(store), whose store is slow to refuse the subject \"spam\"");
        HelpDesk desk = new HelpDesk((number, subject) -> {
            if (subject.equals("spam")) {
                failing.pass();
                throw new IllegalStateException("refused");
            }
        });
        threads.call("A", "open(\"spam\")", () -> desk.open("spam"));
        var b = threads.call("B", "open(\"login\")", () -> desk.open("login"));
        failing.open("store.save() throws");
        var c = threads.call("C", "open(\"refund\")", () -> desk.open("refund"));
        expect.that(!b.result().equals(c.result()), "Both tickets got the number " + b.result() + ".");
    }
}
