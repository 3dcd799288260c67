package grader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import kata.probe.Check;
import kata.probe.Grader;
import observer.gauge.RiverGauge;
import observer.station.Chart;
import observer.station.Siren;
import observer.station.Station;

class ObserverGrader extends Grader {
    private final List<String> heard = new ArrayList<>();
    private final List<Object> failures = new ArrayList<>();

    @Check("station")
    void feedsTheChartAndTheSiren() {
        expect.given("gauge = Station.install(chart, siren)");
        Chart chart = new Chart();
        Siren siren = new Siren();
        RiverGauge gauge = Station.install(chart, siren);
        for (int level : new int[] {0, 120, 120, 400, 399, 120}) {
            expect.then("gauge.record(" + level + ")");
            gauge.record(level);
            expect.returns("gauge.level()", gauge.level(), level);
            expect.returns("siren.isSounding()", siren.isSounding(), level >= 400);
        }
        expect.returns("chart.points()", chart.points(), List.of(120, 400, 399, 120));
    }

    @Check("any-observer")
    void tellsStrangersInOrder() {
        RiverGauge gauge = newGauge("A, B, C, D and E subscribe, in that order");
        List<Integer> levels = new ArrayList<>();
        List.of("A", "B", "C", "D").forEach(name -> gauge.subscribe(listener(name)));
        gauge.subscribe(level -> {
            listener("E").accept(level);
            levels.add(gauge.level());
        });
        tells(gauge, 120, "A", "B", "C", "D", "E");
        expect.is("gauge.level(), asked by E during its call,", levels.get(0), 120);
        tells(gauge, 120);
        tells(gauge, 95, "A", "B", "C", "D", "E");
        tells(newGauge("A to E subscribe to another gauge, and nobody to this one"), 70);
        expect.given();
        client.compilesAlone("observer.gauge");
    }

    @Check("cancels")
    void cancelsOneSubscriptionOnly() {
        RiverGauge gauge = newGauge("first = gauge.subscribe(A)");
        IntConsumer twice = listener("A");
        var first = gauge.subscribe(twice);
        expect.then("gauge.subscribe(B)");
        gauge.subscribe(listener("B"));
        expect.then("third = gauge.subscribe(A), the same observer again");
        var third = gauge.subscribe(twice);
        tells(gauge, 10, "A", "B", "A");
        for (int level : new int[] {20, 30}) {
            expect.then("third.cancel()");
            third.cancel();
            tells(gauge, level, "A", "B");
        }
        expect.then("first.cancel()");
        first.cancel();
        tells(gauge, 40, "B");
    }

    @Check("during-a-call")
    void survivesChangesFromInsideACall() {
        List<String> names = List.of("A", "B", "C", "D");
        for (String target : List.of("B", "A", "C")) {
            RiverGauge gauge =
                    newGauge("A, B, C and D subscribe; when B is called, it cancels " + target + "'s subscription");
            Map<String, Runnable> cancel = new HashMap<>();
            for (String name : names) {
                var subscription = gauge.subscribe(level -> {
                    listener(name).accept(level);
                    if (name.equals("B")) {
                        cancel.get(target).run();
                    }
                });
                cancel.put(name, () -> subscription.cancel());
            }
            String[] rest = names.stream().filter(name -> !name.equals(target)).toArray(String[]::new);
            tells(gauge, 10, target.equals("C") ? rest : names.toArray(String[]::new));
            tells(gauge, 20, rest);
        }

        RiverGauge gauge = newGauge("A and B subscribe; when A hears of 10 cm, it subscribes C");
        gauge.subscribe(level -> {
            listener("A").accept(level);
            if (level == 10) {
                gauge.subscribe(listener("C"));
            }
        });
        gauge.subscribe(listener("B"));
        tells(gauge, 10, "A", "B");
        tells(gauge, 20, "A", "B", "C");
        expect.is("What the failure handler got", failures, List.of());
    }

    @Check("failing-observer")
    void reportsFailuresAndCarriesOn() {
        RiverGauge gauge = newGauge("A, B and C subscribe; A and B throw whenever they are called");
        List<RuntimeException> thrown =
                List.of(new IllegalStateException("A is offline"), new ArithmeticException("B divided by zero"));
        for (int i = 0; i < thrown.size(); i++) {
            IntConsumer listener = listener(i == 0 ? "A" : "B");
            RuntimeException failure = thrown.get(i);
            gauge.subscribe(level -> {
                listener.accept(level);
                throw failure;
            });
        }
        gauge.subscribe(listener("C"));
        for (int level : new int[] {410, 450}) {
            failures.clear();
            tells(gauge, level, "A", "B", "C");
            expect.is("What the failure handler got", failures, thrown);
        }

        expect.given("gauge = Station.install(chart, siren)", "A and B subscribe; A throws whenever it is called");
        RiverGauge installed = Station.install(new Chart(), new Siren());
        installed.subscribe(level -> {
            listener("A").accept(level);
            throw new IllegalStateException("A is offline");
        });
        installed.subscribe(listener("B"));
        tells(installed, 410, "A", "B");
    }

    private RiverGauge newGauge(String story) {
        expect.given(story);
        return new RiverGauge(failure -> failures.add(failure));
    }

    private IntConsumer listener(String name) {
        return level -> heard.add(name + "(" + level + ")");
    }

    private void tells(RiverGauge gauge, int level, String... names) {
        heard.clear();
        expect.then("gauge.record(" + level + ")");
        gauge.record(level);
        expect.is(
                "The list of calls for that last reading",
                heard,
                Arrays.stream(names).map(name -> name + "(" + level + ")").toList());
    }
}
