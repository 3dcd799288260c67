package grader;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.TypeTests;
import visitor.Effort;
import visitor.Ramp;
import visitor.Repeat;
import visitor.Rest;
import visitor.Step;
import visitor.StepVisitor;
import visitor.Workouts;

class VisitorGrader extends Grader {
    private final TypeTests typeTests = new TypeTests(syntax);

    @Check("old-operations")
    void timesAndDescribesAsBefore() {
        Step sprints = new Repeat(4, List.of(new Effort(20, 310), new Rest(45)));
        shows(new Effort(90, 180), 90, "90 s at 180 W");
        shows(new Rest(15), 15, "15 s rest");
        shows(new Repeat(3, List.of()), 0, "3 x ()");
        shows(sprints, 260, "4 x (20 s at 310 W, 45 s rest)");
        shows(new Repeat(2, List.of(sprints, new Rest(100))), 720, "2 x (4 x (20 s at 310 W, 45 s rest), 100 s rest)");
    }

    @Check("ramps")
    void timesAndDescribesRamps() {
        shows(new Ramp(120, 80, 240), 120, "120 s from 80 to 240 W");
        shows(new Repeat(3, List.of(new Ramp(50, 300, 90), new Rest(5))), 165, "3 x (50 s from 300 to 90 W, 5 s rest)");
    }

    @Check("unseen-operation")
    void runsOperationsThatItHasNeverSeen() {
        Step repeat = new Repeat(2, List.of(new Effort(10, 200), new Rest(5)));
        for (Step step : List.of(new Effort(10, 200), new Rest(5), new Ramp(4, 100, 300), repeat)) {
            expect.given("step = " + step, "a visitor notes its calls, returns the step, and does not enter a repeat");
            Notes notes = new Notes();
            Step result = step.accept(notes);
            expect.is(
                    "The list of calls",
                    notes.calls,
                    List.of("visit" + step.getClass().getSimpleName()));
            expect.same("step.accept(visitor)", result, step);
        }
        expect.given(
                "step = 3 x (2 x (10 s at 200 W, 5 s rest), 4 s from 100 to 300 W)",
                "a visitor adds up the joules, and enters each repeat by itself");
        long joules = new Repeat(3, List.of(repeat, new Ramp(4, 100, 300))).accept(new Joules());
        expect.returns("step.accept(visitor)", joules, 14_400);
    }

    @Check("complete")
    void anOperationCannotSkipAKind() {
        for (String name : List.of("visitEffort", "visitRest", "visitRamp", "visitRepeat")) {
            shape.forbid(
                    shape.methods(StepVisitor.class, name).stream()
                            .filter(method -> !Modifier.isAbstract(method.getModifiers()))
                            .toList(),
                    "A visitor that leaves this method out still compiles:");
        }
    }

    @Check("no-type-tests")
    void nothingAsksForTheKindOfAStep() {
        syntax.forbid(
                typeTests.among("visitor.Step"),
                "These lines test for a kind of step, and would still compile if a fifth kind were added:");
    }

    private void shows(Step step, int seconds, String words) {
        expect.given("step = " + step);
        expect.returns("Workouts.seconds(step)", Workouts.seconds(step), seconds);
        expect.returns("Workouts.describe(step)", Workouts.describe(step), words);
    }

    private static final class Notes implements StepVisitor<Step> {
        final List<String> calls = new ArrayList<>();

        @Override
        public Step visitEffort(Effort effort) {
            calls.add("visitEffort");
            return effort;
        }

        @Override
        public Step visitRest(Rest rest) {
            calls.add("visitRest");
            return rest;
        }

        @Override
        public Step visitRamp(Ramp ramp) {
            calls.add("visitRamp");
            return ramp;
        }

        @Override
        public Step visitRepeat(Repeat repeat) {
            calls.add("visitRepeat");
            return repeat;
        }
    }

    private static final class Joules implements StepVisitor<Long> {
        @Override
        public Long visitEffort(Effort effort) {
            return (long) effort.seconds() * effort.watts();
        }

        @Override
        public Long visitRest(Rest rest) {
            return 0L;
        }

        @Override
        public Long visitRamp(Ramp ramp) {
            return (long) ramp.seconds() * (ramp.fromWatts() + ramp.toWatts()) / 2;
        }

        @Override
        public Long visitRepeat(Repeat repeat) {
            return repeat.times()
                    * repeat.steps().stream()
                            .mapToLong(step -> step.accept(this))
                            .sum();
        }
    }
}
