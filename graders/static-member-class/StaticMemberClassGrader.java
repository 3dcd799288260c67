package grader;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;
import staticmemberclass.BuildLog;

class StaticMemberClassGrader extends Grader {
    private static final List<String> LINES = List.of("compiling", "ERROR no disk", "no ERROR here", "ERROR gave up");
    private static final String MADE = "summary = new BuildLog(\"web\", lines).summary()";

    @Check("same-answers")
    void answersAsBefore() throws Exception {
        property.holds(40, draw -> {
            List<String> lines = draw.list(0, 6, () -> draw.oneOf(LINES));
            List<String> errors =
                    lines.stream().filter(line -> line.startsWith("ERROR")).toList();
            expect.given("log = new BuildLog(\"web\", " + expect.show(lines) + ")", "summary = log.summary()");
            BuildLog log = new BuildLog("web", lines);
            var summary = log.summary();
            String headline = "web: " + (errors.isEmpty() ? "ok" : errors.get(0));
            expect.returns("summary.errors()", summary.errors(), errors.size());
            expect.returns("summary.headline()", summary.headline(), headline);

            expect.then("new BuildLog(\"app\", [\"ERROR timeout\"]).summary()");
            new BuildLog("app", List.of("ERROR timeout")).summary();
            expect.returns("summary.errors()", summary.errors(), errors.size());
            expect.returns("summary.headline()", summary.headline(), headline);
            expect.returns("A second log.summary().headline()", log.summary().headline(), headline);
        });
    }

    @Check("releases-the-log")
    void keepsNothingLargeAlive() {
        expect.given("lines = " + expect.show(LINES), MADE);
        memory.released(trackedSummary(), "the log", "line 1", "line 3", "line 4");

        expect.given("lines = [\"compiling\"]", MADE);
        memory.released(cleanSummary(), "the log without errors", "its line");
    }

    @Check("stands-alone")
    void isNotAnInnerClass() {
        expect.that(
                Modifier.isStatic(BuildLog.Summary.class.getModifiers()),
                "Every instance of " + shape.describe(BuildLog.Summary.class) + " belongs to an instance of BuildLog.");
    }

    @Check("outlives-the-log")
    void answersAfterACollection() {
        expect.given("lines = " + expect.show(LINES), MADE, "the log is dropped, and the garbage collector runs");
        var summary = trackedSummary();
        System.gc();
        expect.returns("summary.errors()", summary.errors(), 2);
        expect.returns("summary.headline()", summary.headline(), "web: ERROR no disk");
    }

    private BuildLog.Summary cleanSummary() {
        List<String> lines = List.of(memory.track("its line", new String("compiling")));
        return memory.track("the log without errors", new BuildLog("web", lines))
                .summary();
    }

    private BuildLog.Summary trackedSummary() {
        List<String> lines = new ArrayList<>();
        for (String line : LINES) {
            lines.add(memory.track("line " + (lines.size() + 1), new String(line)));
        }
        return memory.track("the log", new BuildLog("web", lines)).summary();
    }
}
