package grader;

import emptynotnull.LabelIndex;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;

class EmptyNotNullGrader extends Grader {
    private static final String FILLED = "labelling ticket 7 \"ui\" and \"bug\", and then ticket 1 \"bug\"";

    @Check("empty-results")
    void answersWithNothing() {
        expect.given("index = new LabelIndex()");
        LabelIndex index = new LabelIndex();
        findsNothing(index);
        expect.returns("index.labels()", index.labels(), List.of());

        expect.then("index.label(7, \"bug\")");
        index.label(7, "bug");
        expect.then("index.label(8, \"ui\")");
        index.label(8, "ui");
        expect.then("index.close(7)");
        index.close(7);
        findsNothing(index);
        expect.returns("index.ticketsWith(\"docs\")", index.ticketsWith("docs"), List.of());
    }

    @Check("finds")
    void findsWhatIsThere() {
        LabelIndex index = filled();
        expect.returns("index.ticketsWith(\"bug\")", index.ticketsWith("bug"), List.of(7, 1));
        expect.returns("index.labelsOf(7)", index.labelsOf(7), new String[] {"bug", "ui"});
        expect.returns("index.labelsOf(1)", index.labelsOf(1), new String[] {"bug"});

        expect.then("index.ticketsWith(\"typo\")");
        index.ticketsWith("typo");
        expect.returns("index.labels()", index.labels(), List.of("bug", "ui"));

        expect.then("index.close(7)");
        index.close(7);
        expect.returns("index.labels()", index.labels(), List.of("bug"));
        expect.returns("index.ticketsWith(\"bug\")", index.ticketsWith("bug"), List.of(1));
    }

    @Check("heading")
    void saysAllClear() {
        LabelIndex index = filled();
        expect.returns("index.heading(\"bug\")", index.heading("bug"), "bug: 2 open");
        expect.returns("index.heading(\"docs\")", index.heading("docs"), "docs: all clear");
        expect.then("index.close(7)");
        index.close(7);
        expect.returns("index.heading(\"ui\")", index.heading("ui"), "ui: all clear");
    }

    @Check("snapshots")
    void sharesNoResult() {
        for (String label : List.of("bug", "docs")) {
            String search = "index.ticketsWith(\"" + label + "\")";
            LabelIndex index = filled();
            var result = index.ticketsWith(label);
            if (result == null) {
                continue; // Another check reports that.
            }
            List<Integer> before = List.copyOf(result);
            expect.then("result = " + search);
            expect.then("index.label(30, \"" + label + "\")");
            index.label(30, label);
            expect.is("result", result, before);

            LabelIndex other = filled();
            expect.then("a caller tries " + search + ".add(99)");
            expect.attempt(() -> other.ticketsWith(label).add(99));
            expect.returns(search, other.ticketsWith(label), before);
        }

        LabelIndex index = filled();
        expect.then("result = index.labels()");
        var labels = index.labels();
        expect.then("index.close(7)");
        index.close(7);
        expect.is("result", labels, List.of("bug", "ui"));
    }

    private void findsNothing(LabelIndex index) {
        expect.returns("index.ticketsWith(\"bug\")", index.ticketsWith("bug"), List.of());
        expect.returns("index.labelsOf(7)", index.labelsOf(7), new String[0]);
    }

    private LabelIndex filled() {
        expect.given(FILLED);
        LabelIndex index = new LabelIndex();
        index.label(7, "ui");
        index.label(7, "bug");
        index.label(1, "bug");
        return index;
    }
}
