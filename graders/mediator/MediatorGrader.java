package grader;

import com.sun.source.tree.ExpressionTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import mediator.Cutter;
import mediator.Event;
import mediator.Fan;
import mediator.Laser;
import mediator.Lid;
import mediator.Mediator;

class MediatorGrader extends Grader {
    private static final List<String> PARTS = List.of("mediator.Lid", "mediator.Laser", "mediator.Fan");

    @Check("old-rules")
    void keepsTheSafetyRules() throws Exception {
        staysSafe("cutter.start()", Cutter::start, "cutter.stop()", Cutter::stop);
    }

    @Check("reports")
    void reportsEachChangeOnce() {
        Bench bench = new Bench();
        expect.given("lid, laser and fan are new, with a mediator that only takes notes");
        bench.hears("lid.open()", bench.lid::open, Event.LID_OPENED);
        bench.hears("lid.open()", bench.lid::open);
        bench.hears("laser.stop()", bench.laser::stop);
        bench.hears("laser.start()", bench.laser::start, Event.LASER_STARTED);
        bench.hears("laser.start()", bench.laser::start);
        bench.hears("laser.stop()", bench.laser::stop, Event.LASER_STOPPED);
        bench.hears("lid.close()", bench.lid::close);
        bench.hears("lid.open()", bench.lid::open, Event.LID_OPENED);
        bench.hears("fan.start()", bench.fan::start);
        bench.hears("fan.stop()", bench.fan::stop);
        bench.hears("fan.start()", bench.fan::start);
        bench.hears("fan.jam()", bench.fan::jam, Event.FAN_JAMMED);
        bench.hears("fan.jam()", bench.fan::jam);

        Bench atRest = new Bench();
        expect.given("lid, laser and fan are new, with a mediator that only takes notes");
        atRest.hears("lid.close()", atRest.lid::close);
        atRest.hears("fan.stop()", atRest.fan::stop);
        atRest.hears("fan.jam()", atRest.fan::jam, Event.FAN_JAMMED);
        atRest.hears("fan.start()", atRest.fan::start);
        atRest.hears("fan.jam()", atRest.fan::jam);
    }

    @Check("other-model")
    void followsOtherRules() {
        expect.given(
                "a Cutter stands nearby, switched off",
                "another model's mediator starts the fan with the laser, and does nothing else");
        Cutter nearby = new Cutter();
        Bench bench = new Bench();
        bench.onStart = bench.fan::start;
        bench.shows("laser.start()", bench.laser::start, true, true);
        expect.returns("The nearby cutter's fan().isRunning()", nearby.fan().isRunning(), false);
        bench.shows("lid.open()", bench.lid::open, true, true);
        bench.shows("laser.stop()", bench.laser::stop, false, true);
        bench.shows("fan.stop()", bench.fan::stop, false, false);
        bench.shows("fan.jam()", bench.fan::jam, false, false);
        bench.shows("laser.start()", bench.laser::start, true, false);
    }

    @Check("strangers")
    void partsKnowNoOtherPart() {
        List<Node<ExpressionTree>> mentions = new ArrayList<>();
        List<Node<ExpressionTree>> all = syntax.find(ExpressionTree.class);
        for (String part : PARTS) {
            List<String> others = Stream.concat(PARTS.stream(), Stream.of("mediator.Cutter"))
                    .filter(other -> !other.equals(part))
                    .toList();
            syntax.type(part).find(ExpressionTree.class).stream()
                    .filter(node -> others.stream().anyMatch(node::isA) && all.contains(node))
                    .forEach(mentions::add);
        }
        syntax.forbid(mentions, "Here a part still deals with another part, or with the cutter:");
    }

    @Check("no-way-round")
    void guardsTheLaserItself() throws Exception {
        staysSafe(
                "cutter.laser().start()",
                cutter -> cutter.laser().start(),
                "cutter.laser().stop()",
                cutter -> cutter.laser().stop());
    }

    private void staysSafe(String startCode, Consumer<Cutter> start, String stopCode, Consumer<Cutter> stop)
            throws Exception {
        property.holds(150, draw -> {
            expect.given("cutter = new Cutter()", "idle = new Cutter(), which nobody touches");
            Cutter cutter = new Cutter();
            Cutter idle = new Cutter();
            boolean on = false;
            boolean open = false;
            boolean jammed = false;
            for (int move : draw.list(1, 8, () -> draw.between(0, 5))) {
                switch (move) {
                    case 0, 1 -> {
                        expect.then(startCode);
                        start.accept(cutter);
                        on = true;
                    }
                    case 2 -> {
                        expect.then(stopCode);
                        stop.accept(cutter);
                        on = false;
                    }
                    case 3 -> {
                        expect.then("cutter.lid().open()");
                        cutter.lid().open();
                        open = true;
                    }
                    case 4 -> {
                        expect.then("cutter.lid().close()");
                        cutter.lid().close();
                        open = false;
                    }
                    default -> {
                        expect.then("cutter.fan().jam()");
                        cutter.fan().jam();
                        jammed = true;
                    }
                }
                on = on && !open && !jammed;
                expect.returns("cutter.laser().isOn()", cutter.laser().isOn(), on);
                expect.returns("cutter.fan().isRunning()", cutter.fan().isRunning(), on);
                expect.returns("cutter.lid().isOpen()", cutter.lid().isOpen(), open);
                expect.returns("cutter.fan().isJammed()", cutter.fan().isJammed(), jammed);
                expect.returns("idle.fan().isRunning()", idle.fan().isRunning(), false);
            }
        });
    }

    /** Three parts around a mediator of the grader's own. */
    private final class Bench {
        private final List<Event> heard = new ArrayList<>();
        private final Mediator mediator = this::hear;
        private final Lid lid = new Lid(mediator);
        private final Laser laser = new Laser(mediator);
        private final Fan fan = new Fan(mediator);
        private Runnable onStart = () -> {};

        void hears(String code, Runnable call, Event... events) {
            expect.then(code);
            call.run();
            expect.is("The list of events reported in the last step", heard, List.of(events));
            heard.clear();
        }

        void shows(String code, Runnable call, boolean laserOn, boolean fanRunning) {
            expect.then(code);
            call.run();
            expect.returns("laser.isOn()", laser.isOn(), laserOn);
            expect.returns("fan.isRunning()", fan.isRunning(), fanRunning);
        }

        private void hear(Event event) {
            heard.add(event);
            boolean changed = (event == Event.LID_OPENED && lid.isOpen())
                    || (event == Event.LASER_STARTED && laser.isOn())
                    || (event == Event.LASER_STOPPED && !laser.isOn())
                    || (event == Event.FAN_JAMMED && fan.isJammed() && !fan.isRunning());
            expect.that(
                    changed,
                    () -> expect.caller() + " reported " + event + ", but at that moment the part's own methods did"
                            + " not show that change.");
            if (event == Event.LASER_STARTED) {
                onStart.run();
            }
        }
    }
}
