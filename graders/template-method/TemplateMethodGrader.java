package grader;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.function.BiFunction;
import kata.probe.Check;
import kata.probe.Grader;
import templatemethod.Analyser;
import templatemethod.Assay;
import templatemethod.BilirubinAssay;
import templatemethod.GlucoseAssay;

class TemplateMethodGrader extends Grader {
    private static final List<String> STEPS = List.of("prepare", "measure", "isPlausible");
    private static final String RUN = "run(analyser, \"S1\")";

    @Check("old-assays")
    void bothAssaysMeasureAsBefore() {
        String glucose = "load(S1) addReagent(hexokinase) read(340) ";
        runs("a GlucoseAssay", new GlucoseAssay()::run, 1000.0, glucose + "rinse()", 50);
        runs("a GlucoseAssay", new GlucoseAssay()::run, 0.0, glucose + "read(340) rinse()", -1, 0);
        runs("a GlucoseAssay", new GlucoseAssay()::run, null, glucose + "read(340) rinse()", -1, -1);
        String once = "load(S1) read(454) read(540) ";
        String twice = once + "read(454) read(540) ";
        runs("a BilirubinAssay", new BilirubinAssay()::run, 600.0, once + "rinse()", 2, 0.5);
        runs("a BilirubinAssay", new BilirubinAssay()::run, 0.0, twice + "rinse()", 3, 1, 1, 1);
        runs("a BilirubinAssay", new BilirubinAssay()::run, null, twice + "rinse()", 0, 1, 3, 1);
    }

    @Check("unseen-assay")
    void aNewAssayGetsTheWholeProcedure() {
        Assay plain = new Assay() {
            @Override
            public double measure(Analyser analyser) {
                return analyser.read(600);
            }
        };
        String story = "new, and overrides only measure, to return read(600)";
        runs(story, plain::run, 9000.0, "load(S1) read(600) rinse()", 9000);
        runs(story, plain::run, 0.0, "load(S1) read(600) read(600) rinse()", -0.5, 0);
        runs(story, plain::run, null, "load(S1) read(600) read(600) rinse()", -1, -2);

        Assay full = baseExcess();
        story = "new: it adds a buffer, returns read(500), and finds -30 to 30 plausible";
        String start = "load(S1) addReagent(buffer) read(500) ";
        runs(story, full::run, -4.0, start + "rinse()", -4);
        runs(story, full::run, -2.0, start + "read(500) rinse()", 31, -2);
        runs(story, full::run, null, start + "read(500) rinse()", 31, 40);
    }

    @Check("always-rinses")
    void rinsesWhicheverStepFails() {
        failsCleanly("a BilirubinAssay", new BilirubinAssay()::run, "read(454)", "read(540)");
        failsCleanly("a GlucoseAssay", new GlucoseAssay()::run, "addReagent(hexokinase)", "read(340)");
        failsCleanly("new, with all three steps", baseExcess()::run, "addReagent(buffer)", "read(500)");

        Error missing = new ServiceConfigurationError("no calibration curve");
        Assay broken = new Assay() {
            @Override
            public double measure(Analyser analyser) {
                return analyser.read(600);
            }

            @Override
            public boolean isPlausible(double result) {
                if (result < 0) {
                    return false;
                }
                throw missing;
            }
        };
        expect.given("the assay is new: its isPlausible refuses the first result, and throws an Error on the second");
        Machine machine = new Machine("", -1, 1);
        expect.same(
                "What " + RUN + " threw", expect.thrown(RUN, Error.class, () -> broken.run(machine, "S1")), missing);
        expect.is("The analyser's log", String.join(" ", machine.log), "load(S1) read(600) read(600) rinse()");
    }

    @Check("fixed-procedure")
    void nobodyCanChangeOrBypassTheProcedure() {
        for (Class<?> type : List.of(Assay.class, GlucoseAssay.class, BilirubinAssay.class)) {
            expect.that(Assay.class.isAssignableFrom(type), () -> shape.describe(type) + " is not an Assay.");
            shape.forbid(
                    shape.methods(type, "run").stream()
                            .filter(run ->
                                    run.getDeclaringClass() != Assay.class || !Modifier.isFinal(run.getModifiers()))
                            .toList(),
                    "An assay can still have a procedure of its own:");
            shape.forbid(
                    Arrays.stream(type.getMethods())
                            .filter(step -> STEPS.contains(step.getName()))
                            .toList(),
                    "Any caller can run these steps, with no sample loaded and no rinse:");
        }
        expect.that(
                !client.accepts("Assay assay = new Assay() {};"),
                "An assay that does not say how to measure compiles:\n    Assay assay = new Assay() {};");
    }

    private static Assay baseExcess() {
        return new Assay() {
            @Override
            public void prepare(Analyser analyser) {
                analyser.addReagent("buffer");
            }

            @Override
            public double measure(Analyser analyser) {
                return analyser.read(500);
            }

            @Override
            public boolean isPlausible(double result) {
                return Math.abs(result) <= 30;
            }
        };
    }

    /** Without a result, the run must be given up as implausible. */
    @SuppressWarnings("ReturnValueIgnored") // The call is made for its effect.
    private void runs(
            String what, BiFunction<Analyser, String, Double> run, Double result, String calls, double... readings) {
        expect.given("the assay is " + what, "the analyser's readings will be " + expect.show(readings));
        Machine machine = new Machine("", readings);
        if (result == null) {
            expect.thrown(RUN, IllegalStateException.class, () -> run.apply(machine, "S1"));
        } else {
            expect.returns(RUN, run.apply(machine, "S1"), result);
        }
        expect.is("The analyser's log", String.join(" ", machine.log), calls);
    }

    @SuppressWarnings("ReturnValueIgnored") // The call is made for its effect.
    private void failsCleanly(String what, BiFunction<Analyser, String, Double> run, String first, String second) {
        List<String> calls = List.of("load(S1)", first, second);
        for (int at = 0; at < calls.size(); at++) {
            expect.given("the assay is " + what, "the analyser jams in " + calls.get(at));
            Machine machine = new Machine(calls.get(at), 1, 1);
            Throwable thrown = expect.thrown(RUN, RuntimeException.class, () -> run.apply(machine, "S1"));
            expect.that(
                    thrown.equals(machine.jam),
                    () -> RUN + " should have passed the analyser's exception on, but threw "
                            + expect.describe(thrown));
            expect.is(
                    "The analyser's log",
                    String.join(" ", machine.log),
                    String.join(" ", calls.subList(0, at + 1)) + (at == 0 ? "" : " rinse()"));
        }
    }

    /** Logs its calls, and repeats the last reading when it has no more. */
    private static final class Machine implements Analyser {
        final List<String> log = new ArrayList<>();
        final RuntimeException jam = new RuntimeException("jammed");
        private final String jamsIn;
        private final double[] readings;
        private int taken;

        Machine(String jamsIn, double... readings) {
            this.jamsIn = jamsIn;
            this.readings = readings;
        }

        @Override
        public void load(String sample) {
            note("load(" + sample + ")");
        }

        @Override
        public void addReagent(String reagent) {
            note("addReagent(" + reagent + ")");
        }

        @Override
        public double read(int nanometres) {
            note("read(" + nanometres + ")");
            return readings[Math.min(taken++, readings.length - 1)];
        }

        @Override
        public void rinse() {
            note("rinse()");
        }

        private void note(String call) {
            log.add(call);
            if (call.equals(jamsIn)) {
                throw jam;
            }
        }
    }
}
