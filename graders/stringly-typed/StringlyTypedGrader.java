package grader;

import com.sun.source.tree.LiteralTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import stringlytyped.PageId;
import stringlytyped.Wiki;

class StringlyTypedGrader extends Grader {
    @Check("stores-pages")
    void writesAndReadsPages() {
        Wiki wiki = new Wiki();
        write(wiki, "ops", "plan", "one");
        write(wiki, "sales", "plan", "two");
        write(wiki, "ops", "rota", "three");
        write(wiki, "ops", "plan", "four");
        reads(wiki, "ops", "plan", "four");
        reads(wiki, "sales", "plan", "two");
        reads(wiki, "ops", "rota", "three");
        reads(wiki, "sales", "rota", null);
    }

    @Check("keeps-apart")
    void keepsSimilarNamesApart() {
        for (List<String> names : nearMisses()) {
            expect.given();
            Wiki wiki = new Wiki();
            write(wiki, names.get(0), names.get(1), "one");
            write(wiki, names.get(2), names.get(3), "two");
            reads(wiki, names.get(0), names.get(1), "one");
            reads(wiki, names.get(2), names.get(3), "two");
        }
    }

    @Check("deletes-one-team")
    void deletesOnlyThatTeam() {
        for (String separator : separators()) {
            expect.given();
            Wiki wiki = new Wiki();
            write(wiki, "ops", "eu" + separator + "rota", "one");
            write(wiki, "ops" + separator + "eu", "plan", "two");
            write(wiki, "ops", "ops", "three");
            expect.then("wiki.deleteTeam(new String(\"ops\"))");
            wiki.deleteTeam(new String("ops"));
            reads(wiki, "ops" + separator + "eu", "plan", "two");
            reads(wiki, "ops", "eu" + separator + "rota", null);
            reads(wiki, "ops", "ops", null);
        }
    }

    @Check("typed-results")
    void findsPageIds() {
        Wiki wiki = new Wiki();
        write(wiki, "sales", "q1", "budget");
        write(wiki, "ops/eu", "plan", "the budget");
        write(wiki, "ops", "rota", "nights");
        write(wiki, "ops", "eu/plan", "budget cuts");
        write(wiki, "sales", "", "budget");
        write(wiki, "sales", "q1", "new budget");
        List<PageId> hits = wiki.search("budget");
        expect.is(
                "The result of wiki.search(\"budget\"), as [team(), title()],",
                hits.stream().map(id -> Arrays.asList(id.team(), id.title())).toList(),
                List.of(
                        List.of("sales", "q1"),
                        List.of("ops/eu", "plan"),
                        List.of("ops", "eu/plan"),
                        List.of("sales", "")));
        expect.then("wiki.deleteTeam(\"ops\")");
        wiki.deleteTeam("ops");
        expect.returns("wiki.search(\"nights\")", wiki.search("nights"), List.of());
    }

    @Check("value-equality")
    void comparesPageIdsByTheirParts() {
        for (List<String> names : nearMisses()) {
            PageId a = new PageId(names.get(0), names.get(1));
            expect.given("a = " + code(names.get(0), names.get(1)), "b = " + code(names.get(2), names.get(3)));
            expect.returns("a.equals(b)", a.equals(new PageId(names.get(2), names.get(3))), false);
        }
        expect.given("a = " + code("ops", "plan"), "Object b = " + code("ops", "plan"));
        PageId a = new PageId("ops", "plan");
        Object b = new PageId(new String("ops"), new String("plan"));
        expect.returns("a.equals(b)", a.equals(b), true);
        expect.returns("a.hashCode() == b.hashCode()", a.hashCode() == b.hashCode(), true);
    }

    /** The teams and titles of two different pages. "Aa" and "BB" have one hash code. */
    private List<List<String>> nearMisses() {
        List<List<String>> pairs = new ArrayList<>();
        for (String separator : separators()) {
            pairs.add(List.of("ops", "eu" + separator + "plan", "ops" + separator + "eu", "plan"));
            if (!separator.equals("/")) {
                pairs.add(List.of("ops/eu", "plan", "ops" + separator + "eu", "plan"));
            }
        }
        pairs.add(List.of("ops", "plan", "plan", "ops"));
        pairs.add(List.of("ops", "Aa", "ops", "BB"));
        pairs.add(List.of("ops", "plan", "OPS", "plan"));
        pairs.add(List.of("ops", "plan", "ops", "PLAN"));
        pairs.add(List.of("ops", "plan", " ops ", "plan"));
        pairs.add(List.of("ops", "plan", "ops", " plan "));
        pairs.add(List.of("", "ops", "ops", ""));
        return pairs;
    }

    /** Every ASCII character, and whatever the learner's own code might join or replace with. */
    private Set<String> separators() {
        Set<String> separators = new LinkedHashSet<>(List.of("/", "", ", "));
        for (Node<LiteralTree> literal : syntax.find(LiteralTree.class)) {
            Object value = literal.tree().getValue();
            if (value instanceof String || value instanceof Character) {
                separators.add(value.toString());
            }
        }
        IntStream.range(0, 128).mapToObj(Character::toString).forEach(separators::add);
        return separators;
    }

    private void write(Wiki wiki, String team, String title, String text) {
        expect.then("wiki.write(" + expect.show(team) + ", " + expect.show(title) + ", " + expect.show(text) + ")");
        wiki.write(team, title, text);
    }

    private void reads(Wiki wiki, String team, String title, String text) {
        expect.returns(
                "wiki.read(" + expect.show(team) + ", " + expect.show(title) + ")",
                wiki.read(new String(team), new String(title)),
                Optional.ofNullable(text));
    }

    private String code(String team, String title) {
        return "new PageId(" + expect.show(team) + ", " + expect.show(title) + ")";
    }
}
