package grader;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import lambdas.Upload;

class LambdasGrader extends Grader {
    @Check("leaves-panel")
    void leavesThePanelWhenDone() {
        expect.given("a.txt and b.txt are shown in the panel", "b.txt reports 99%");
        List<Upload> panel = new ArrayList<>();
        Upload a = new Upload("a.txt", 10);
        Upload b = new Upload("b.txt", 10);
        a.showIn(panel);
        b.showIn(panel);
        b.report(99);
        expect.is("The panel", panel, List.of(a, b));

        expect.then("b.txt reports 100%");
        b.report(100);
        expect.is("The panel", panel, List.of(a));
    }

    @Check("uses-lambdas")
    void writesNoClassWhereALambdaWouldDo() {
        List<Node<MethodTree>> selfRemoving = syntax.withHelpers(syntax.methods("lambdas.Upload", "whenReached"));
        syntax.forbid(
                syntax.find(NewClassTree.class).stream()
                        .filter(node -> makesACallbackObject(node) && !unsubscribesItself(node))
                        .filter(node -> node.enclosing(MethodTree.class)
                                .filter(selfRemoving::contains)
                                .isEmpty())
                        .toList(),
                "These callbacks have no need to refer to themselves, but are still written as classes:");
    }

    @Check("runs-once")
    void runsAnActionOnceAndForgetsIt() {
        expect.given("upload.whenReached(50, halfWay)", "upload.whenReached(60, mostly)");
        Upload upload = new Upload("a.txt", 10);
        List<String> runs = new ArrayList<>();
        upload.whenReached(50, action("halfWay", runs));
        upload.whenReached(60, action("mostly", runs));
        expect.then("upload.report(49)");
        upload.report(49);
        expect.is("The list of actions that ran", runs, List.of());
        expect.then("upload.report(50)");
        upload.report(50);
        expect.is("The list of actions that ran", runs, List.of("halfWay"));
        for (int percent : List.of(75, 100)) {
            expect.then("upload.report(" + percent + ")");
            upload.report(percent);
            expect.is("The list of actions that ran", runs, List.of("halfWay", "mostly"));
        }
        memory.released(upload, "halfWay", "mostly");
    }

    @Check("keeps-working")
    void logsAndSorts() {
        expect.given("upload = new Upload(\"a.txt\", 900)", "upload.logTo(log)", "reports of 40% and 100%");
        Upload small = new Upload("a.txt", 900);
        List<String> log = new ArrayList<>();
        small.logTo(log::add);
        small.report(40);
        small.report(100);
        expect.is("The log", log, List.of("a.txt 40%", "a.txt 100%"));

        expect.given("uploads = [film.mkv of 3 GB, a.txt of 900 bytes, song.ogg of 5 MB]");
        Upload huge = new Upload("film.mkv", 3_000_000_000L);
        Upload medium = new Upload("song.ogg", 5_000_000);
        List<Upload> uploads = new ArrayList<>(List.of(huge, small, medium));
        expect.returns("smallestFirst(uploads)", Upload.smallestFirst(uploads), List.of(small, medium, huge));
        expect.is("The list that was passed in", uploads, List.of(huge, small, medium));
    }

    private Runnable action(String name, List<String> runs) {
        return memory.track(name, () -> runs.add(name));
    }

    /** Whether an anonymous class removes its own "this" from a collection in a field, such as the listeners. */
    private static boolean unsubscribesItself(Node<NewClassTree> creation) {
        return creation.find(MethodInvocationTree.class).stream()
                .anyMatch(call -> call.refersTo("java.util.Collection", "remove")
                        && call.tree().getArguments().size() == 1
                        && call.tree().getArguments().get(0) instanceof IdentifierTree argument
                        && argument.getName().contentEquals("this")
                        && call.tree().getMethodSelect() instanceof MemberSelectTree select
                        && call.child(select)
                                .child(select.getExpression())
                                .element()
                                .filter(owner -> owner.getKind().isField())
                                .isPresent());
    }

    /** Whether this creates an anonymous class, or one of the learner's that implements a functional interface. */
    private boolean makesACallbackObject(Node<NewClassTree> creation) {
        if (creation.tree().getClassBody() != null) {
            return true;
        }
        return creation.element().map(Element::getEnclosingElement).orElse(null) instanceof TypeElement type
                && syntax.elements().getModuleOf(type).isUnnamed()
                && !type.getQualifiedName().contentEquals("lambdas.Upload")
                && type.getInterfaces().stream()
                        .anyMatch(parent -> syntax.types().asElement(parent) instanceof TypeElement named
                                && syntax.elements().isFunctionalInterface(named));
    }
}
