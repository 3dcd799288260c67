package grader;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import facade.Devices;
import facade.Lectern;
import facade.Studio;
import facade.Timetable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.probe.Action;
import kata.probe.Check;
import kata.probe.Grader;

class FacadeGrader extends Grader {
    private static final List<String> STEPS = List.of("camera.claim", "recorder.start", "uplink.open");
    private static final List<String> UNDOS = List.of("camera.release", "recorder.stop", "uplink.close");

    @Check("sequence")
    void drivesTheDevicesInOrder() {
        Hall hall = new Hall();
        Studio studio = new Studio(hall, hall, hall);
        expect.given("studio.signOff(), on a new studio");
        studio.signOff();
        hall.saw(List.of());
        for (String title : List.of("Optics", "Algebra")) {
            expect.then("studio.goLive(\"" + title + "\")");
            studio.goLive(title);
            hall.saw(STEPS);
            hall.records(title);
            expect.then("studio.goLive(\"Other\")");
            studio.goLive("Other");
            hall.saw(List.of());
            expect.then("studio.signOff()");
            studio.signOff();
            hall.saw(undos(3));
            expect.then("studio.signOff()");
            studio.signOff();
            hall.saw(List.of());
        }
    }

    @Check("rolls-back")
    void undoesWhatSucceeded() {
        for (int step = 0; step < 3; step++) {
            failsToStart(step, List.of(STEPS.get(step)));
        }
    }

    @Check("failing-undo")
    void carriesOnPastAFailingUndo() {
        failsToStart(1, List.of("recorder.start", "camera.release"));
        failsToStart(2, List.of("uplink.open", "recorder.stop"));
        failsToStart(2, List.of("uplink.open", "recorder.stop", "camera.release"));
        for (List<String> broken : List.of(
                List.of("uplink.close"), List.of("recorder.stop"), List.of("camera.release"), undos(2), undos(3))) {
            Hall hall = new Hall();
            Studio studio = new Studio(hall, hall, hall);
            expect.given("studio.goLive(\"Optics\")");
            studio.goLive("Optics");
            hall.calls.clear();
            fails(hall, broken, "studio.signOff()", studio::signOff, undos(3));
            recovers(hall, studio);
        }
    }

    @Check("thin-callers")
    void callersShareOneStudio() {
        Hall hall = new Hall();
        Studio studio = new Studio(hall, hall, hall);
        Lectern lectern = new Lectern(studio);
        Timetable timetable = new Timetable(studio);
        expect.given("lectern and timetable share one studio", "timetable.onBell(\"Optics\")");
        timetable.onBell("Optics");
        hall.saw(STEPS);
        expect.then("lectern.press(\"Optics\")");
        lectern.press("Optics");
        hall.saw(undos(3));
        expect.then("lectern.press(\"Questions\")");
        lectern.press("Questions");
        hall.saw(STEPS);
        hall.records("Questions");
        expect.then("timetable.onBell(\"Algebra\")");
        timetable.onBell("Algebra");
        hall.saw(join(undos(3), STEPS));
        hall.records("Algebra");
        expect.then("timetable.onBell(\"\")");
        timetable.onBell("");
        hall.saw(undos(3));

        passesFailuresOn("new Lectern(studio).press(\"Optics\")", own -> new Lectern(own).press("Optics"));
        passesFailuresOn("new Timetable(studio).onBell(\"Optics\")", own -> new Timetable(own).onBell("Optics"));

        expect.given();
        Set<String> devices = Set.of("facade.Devices.Camera", "facade.Devices.Recorder", "facade.Devices.Uplink");
        syntax.forbid(
                syntax.find(ExpressionTree.class).stream()
                        .filter(node -> node.enclosing(ClassTree.class)
                                .filter(type -> type.isA("facade.Lectern") || type.isA("facade.Timetable"))
                                .isPresent())
                        .filter(node -> devices.stream().anyMatch(node::isA))
                        .toList(),
                "The callers still deal with a device here:");
    }

    private void passesFailuresOn(String call, Consumer<Studio> caller) {
        for (boolean live : new boolean[] {false, true}) {
            Hall hall = new Hall();
            Studio studio = new Studio(hall, hall, hall);
            if (live) {
                studio.goLive("Algebra");
            }
            String broken = live ? "uplink.close" : "uplink.open";
            hall.failures.put(broken, new DeviceFault(broken + " failed"));
            expect.given(live ? "the studio is live" : "the studio is not live", broken + " will throw");
            Throwable thrown = expect.thrown(call, RuntimeException.class, () -> caller.accept(studio));
            expect.then(call);
            expect.is("The exception that the caller got", thrown, hall.failures.get(broken));
        }
    }

    private void failsToStart(int step, List<String> broken) {
        Hall hall = new Hall();
        Studio studio = new Studio(hall, hall, hall);
        expect.given();
        List<String> calls = join(STEPS.subList(0, step + 1), undos(step));
        fails(hall, broken, "studio.goLive(\"Optics\")", () -> studio.goLive("Optics"), calls);
        recovers(hall, studio);
    }

    private void fails(Hall hall, List<String> broken, String call, Action action, List<String> calls) {
        broken.forEach(name -> hall.failures.put(name, new DeviceFault(name + " failed")));
        expect.then(String.join(" and ", broken) + " will throw");
        Throwable thrown = expect.thrown(call, RuntimeException.class, action);
        expect.then(call);
        hall.saw(calls);
        List<RuntimeException> faults = broken.stream().map(hall.failures::get).toList();
        expect.is("The exception that the caller got", thrown, faults.get(0));
        expect.is("The list of its suppressed exceptions", suppressed(thrown), faults.subList(1, faults.size()));
    }

    private void recovers(Hall hall, Studio studio) {
        hall.failures.clear();
        expect.then("the devices recover, and studio.signOff() is called");
        studio.signOff();
        hall.saw(List.of());
        expect.then("studio.goLive(\"Again\")");
        studio.goLive("Again");
        hall.saw(STEPS);
    }

    /** Nested handlers may attach one later exception to another, which loses nothing. */
    private static List<Throwable> suppressed(Throwable thrown) {
        return Arrays.stream(thrown.getSuppressed())
                .flatMap(later -> Stream.concat(Stream.of(later), suppressed(later).stream()))
                .toList();
    }

    private static List<String> undos(int steps) {
        return IntStream.range(0, steps).mapToObj(i -> UNDOS.get(steps - 1 - i)).toList();
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static final class DeviceFault extends RuntimeException {
        private static final long serialVersionUID = 1;

        DeviceFault(String message) {
            super(message);
        }
    }

    private final class Hall implements Devices.Camera, Devices.Recorder, Devices.Uplink {
        private final List<String> calls = new ArrayList<>();
        private final Map<String, RuntimeException> failures = new HashMap<>();
        private int claims;
        private int take = 40;
        private String recording = "";

        void saw(List<String> wanted) {
            expect.is("The list of device calls in the last step", calls, wanted);
            calls.clear();
        }

        void records(String title) {
            expect.is("The title given to recorder.start", recording, title);
        }

        @Override
        public String claim() {
            called("camera.claim");
            return "feed " + ++claims;
        }

        @Override
        public void release() {
            called("camera.release");
        }

        @Override
        public int start(String feed, String title) {
            called("recorder.start");
            expect.is("The feed given to recorder.start", feed, "feed " + claims);
            recording = title;
            return ++take;
        }

        @Override
        public void stop(int number) {
            called("recorder.stop");
            expect.is("The take given to recorder.stop", number, take);
        }

        @Override
        public void open(String feed) {
            called("uplink.open");
            expect.is("The feed given to uplink.open", feed, "feed " + claims);
        }

        @Override
        public void close() {
            called("uplink.close");
        }

        private void called(String name) {
            calls.add(name);
            if (failures.containsKey(name)) {
                throw failures.get(name);
            }
        }
    }
}
