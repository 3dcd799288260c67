package grader;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;
import kata.probe.Suppressions;
import wildcards.Outbox;

class WildcardsGrader extends Grader {
    private static final String TYPES = """
            interface Message { int id(); }
            record Email(int id) implements Message {}
            record Sms(int id) implements Message {}
            """;

    private final Suppressions suppressions = new Suppressions(syntax);

    @Check("keeps-working")
    void behavesAsBefore() {
        expect.given(
                "outbox.add(\"c\")", "outbox.addAll([\"a\", \"\", \"b\", \"\"])", "outbox.discardIf(String::isEmpty)");
        Outbox<String> outbox = new Outbox<>();
        outbox.add("c");
        outbox.addAll(List.of("a", "", "b", ""));
        outbox.discardIf(String::isEmpty);
        Comparator<String> alphabetical = Comparator.naturalOrder();
        expect.returns("outbox.preview(alphabetical)", outbox.preview(alphabetical), List.of("a", "b", "c"));

        expect.then("outbox.preview(alphabetical)");
        expect.then("other.add(\"d\")");
        Outbox<String> other = new Outbox<>();
        other.add("d");
        List<String> merged = new ArrayList<>();
        Outbox.merge(outbox, other).drainTo(merged);
        expect.is("What Outbox.merge(outbox, other) holds", merged, List.of("c", "a", "b", "d"));

        expect.then("Outbox.merge(outbox, other)");
        expect.then("sent = [\"z\"]");
        expect.then("outbox.drainTo(sent), twice");
        expect.then("other.drainTo(sent)");
        List<String> sent = new ArrayList<>(List.of("z"));
        outbox.drainTo(sent);
        outbox.drainTo(sent);
        other.drainTo(sent);
        expect.is("sent", sent, List.of("z", "c", "a", "b", "d"));
    }

    @Check("producers")
    void takesFromSubtypes() throws Exception {
        Object ids = client.run(TYPES + """
                Outbox<Email> emails = new Outbox<>();
                emails.add(new Email(1));
                Outbox<Sms> texts = new Outbox<>();
                texts.add(new Sms(2));
                Set<Email> receipts = Set.of(new Email(3));
                Outbox<Message> outbox = new Outbox<>();
                outbox.addAll(receipts);
                Outbox<Message> both = Outbox.merge(emails, texts);
                List<Message> sent = new ArrayList<>();
                both.drainTo(sent);
                outbox.drainTo(sent);
                return sent.stream().map(Message::id).toList();
                """);
        expect.is("The result", ids, List.of(1, 2, 3));
    }

    @Check("consumers")
    void handsToSupertypes() throws Exception {
        Object ids = client.run(TYPES + """
                Outbox<Email> emails = new Outbox<>();
                emails.addAll(List.of(new Email(5), new Email(0), new Email(4)));
                Predicate<Message> isDraft = message -> message.id() == 0;
                emails.discardIf(isDraft);
                Comparator<Message> byId = Comparator.comparingInt(Message::id);
                Collection<Message> seen = new ArrayList<>(emails.preview(byId));
                emails.drainTo(seen);
                return seen.stream().map(Message::id).toList();
                """);
        expect.is("The result", ids, List.of(4, 5, 5, 4));
    }

    @Check("still-safe")
    void refusesWhatCouldGoWrong() {
        client.rejects(
                TYPES + "Outbox<Email> emails = new Outbox<>();\nList<Message> mixed = List.of(new Sms(1));",
                "emails.addAll(mixed);",
                Refusal.TYPES);
        client.rejects(
                TYPES + "Outbox<Message> mixed = new Outbox<>();\nList<Email> emails = new ArrayList<>();",
                "mixed.drainTo(emails);",
                Refusal.TYPES);
        // Every other unsafe signature needs an unchecked operation in its body.
        client.noWarnings("unchecked", "rawtypes");
        suppressions.none("unchecked", "rawtypes");
    }

    @Check("plain-results")
    void returnsNoWildcard() {
        String snippet = """
                Outbox<String> outbox = new Outbox<>();
                List<String> shown = outbox.preview((a, b) -> a.length() - b.length());
                outbox.preview(String::compareTo).add("one more");
                Outbox<String> merged = Outbox.merge(outbox, outbox);
                merged.add("one more");
                return shown;
                """;
        expect.succeeds("This code", () -> client.run(snippet));
    }
}
