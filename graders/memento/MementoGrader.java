package grader;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kata.probe.Check;
import kata.probe.Draw;
import kata.probe.Grader;
import memento.Rota;

class MementoGrader extends Grader {
    private static final List<String> SHIFTS = List.of("early", "late");

    @Check("plans")
    void assignsAndPublishesAsBefore() throws Exception {
        property.holds(30, draw -> {
            Rota rota = new Rota();
            List<Edit> edits = new ArrayList<>();
            for (Edit edit : draw.list(1, 8, () -> anyEdit(draw))) {
                apply(edit, rota, edits);
                shows(rota, edits);
            }
            expect.then("rota.nursesOn(\"early\").clear(), which may throw");
            expect.attempt(() -> rota.nursesOn("early").clear());
            shows(rota, edits);
        });
    }

    @Check("restores")
    void goesBackToWhatWasSaved() throws Exception {
        property.holds(60, draw -> {
            Rota rota = new Rota();
            List<Edit> edits = new ArrayList<>();
            draw.list(0, 4, () -> anyEdit(draw)).forEach(edit -> apply(edit, rota, edits));
            expect.then("draft = rota.save()");
            Rota.Snapshot draft = rota.save();
            List<Edit> saved = List.copyOf(edits);
            draw.list(0, 4, () -> anyEdit(draw)).forEach(edit -> apply(edit, rota, edits));
            shows(rota, edits);
            expect.then("rota.restore(draft)");
            rota.restore(draft);
            shows(rota, saved);
        });
    }

    @Check("reusable")
    void anySnapshotWorksAnyNumberOfTimes() throws Exception {
        property.holds(150, draw -> {
            Rota rota = new Rota();
            List<Edit> edits = new ArrayList<>();
            List<Rota.Snapshot> drafts = new ArrayList<>();
            List<List<Edit>> saved = new ArrayList<>();
            for (int move : draw.list(1, 20, () -> draw.between(0, 4))) {
                if (move < 2) {
                    apply(anyEdit(draw), rota, edits);
                } else if (move == 2 || drafts.isEmpty()) {
                    expect.then("draft" + (drafts.size() + 1) + " = rota.save()");
                    drafts.add(rota.save());
                    saved.add(List.copyOf(edits));
                } else {
                    int which = draw.between(0, drafts.size() - 1);
                    expect.then("rota.restore(draft" + (which + 1) + ")");
                    rota.restore(drafts.get(which));
                    edits = new ArrayList<>(saved.get(which));
                }
                shows(rota, edits);
            }
        });
    }

    @Check("own-snapshots")
    void refusesAnotherRotasSnapshot() {
        expect.given("rota = new Rota()", "other = new Rota()", "foreign = other.save()", "rota.save()");
        Rota rota = new Rota();
        Rota.Snapshot foreign = new Rota().save();
        rota.save();
        List<Edit> edits = new ArrayList<>();
        apply(new Edit("early", "N1"), rota, edits);
        apply(new Edit("late", ""), rota, edits);
        expect.thrown("rota.restore(foreign)", IllegalArgumentException.class, () -> rota.restore(foreign));
        expect.then("rota.restore(foreign), which threw");
        shows(rota, edits);
    }

    @Check("opaque")
    void showsNobodyItsInsides() {
        shape.exposesOnly(Rota.class, "assign", "nursesOn", "publish", "isPublished", "save", "restore");
        Object snapshot = expect.notNull("rota.save()", new Rota().save());
        for (Class<?> type : List.of(Rota.Snapshot.class, snapshot.getClass())) {
            if (Modifier.isPublic(type.getModifiers())) {
                shape.exposesOnly(type);
                expect.that(
                        type.getFields().length == 0
                                && Arrays.stream(type.getMethods()).allMatch(MementoGrader::isObjects),
                        () -> shape.describe(type) + " inherits public members, which any holder can use.");
            }
        }
    }

    private static boolean isObjects(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName()));
    }

    /** An assignment or, without a nurse, a publication. */
    private record Edit(String shift, String nurse) {}

    private static Edit anyEdit(Draw draw) {
        return new Edit(draw.oneOf(SHIFTS), draw.oneOf(List.of("N1", "N2", "N3", "")));
    }

    private void apply(Edit edit, Rota rota, List<Edit> edits) {
        String assign = "rota.assign(\"" + edit.shift() + "\", \"" + edit.nurse() + "\")";
        if (edit.nurse().isEmpty()) {
            expect.then("rota.publish(\"" + edit.shift() + "\")");
            rota.publish(edit.shift());
        } else if (edits.contains(new Edit(edit.shift(), ""))) {
            expect.thrown(assign, IllegalStateException.class, () -> rota.assign(edit.shift(), edit.nurse()));
            return;
        } else {
            expect.then(assign);
            rota.assign(edit.shift(), edit.nurse());
        }
        edits.add(edit);
    }

    private void shows(Rota rota, List<Edit> edits) {
        for (String shift : SHIFTS) {
            List<String> nurses = edits.stream()
                    .filter(edit -> edit.shift().equals(shift) && !edit.nurse().isEmpty())
                    .map(Edit::nurse)
                    .toList();
            expect.returns("rota.nursesOn(\"" + shift + "\")", rota.nursesOn(shift), nurses);
            expect.returns(
                    "rota.isPublished(\"" + shift + "\")",
                    rota.isPublished(shift),
                    edits.contains(new Edit(shift, "")));
        }
    }
}
