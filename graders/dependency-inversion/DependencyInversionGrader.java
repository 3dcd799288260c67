package grader;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import dependencyinversion.app.Greenhouse;
import dependencyinversion.hardware.BusTimeoutException;
import dependencyinversion.hardware.ProbeBus;
import dependencyinversion.hardware.RelayBoard;
import dependencyinversion.policy.Bed;
import dependencyinversion.policy.Irrigation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;

class DependencyInversionGrader extends Grader {
    private static final String POLICY = "dependencyinversion.policy";

    @Check("same-hardware")
    void drivesTheInstalledHardwareAsBefore() {
        // Millivolts, and the milliseconds of water that they earn. A negative reading stands for a time-out.
        for (int[] row :
                new int[][] {{1049, 60_000}, {1170, 10_000}, {1200, 0}, {2400, 0}, {0, 120_000}, {-1, 30_000}}) {
            expect.given(
                    "bed 3's probe " + (row[0] < 0 ? "times out" : "gives " + row[0] + " mV")
                            + ", and bed 1's gives 600 mV",
                    "Greenhouse.assemble(bus, relays).tend([new Bed(3, 40), new Bed(1, 22)])");
            List<String> calls = new ArrayList<>();
            ProbeBus bus = channel -> {
                calls.add("millivolts(" + channel + ")");
                if (channel == 2 && row[0] < 0) {
                    throw new BusTimeoutException();
                }
                return channel == 2 ? row[0] : 600;
            };
            RelayBoard relays = (channel, milliseconds) -> calls.add("pulse(" + channel + ", " + milliseconds + ")");
            Greenhouse.assemble(bus, relays).tend(List.of(new Bed(3, 40), new Bed(1, 22)));
            List<String> wanted = new ArrayList<>(List.of("millivolts(2)", "millivolts(0)", "pulse(16, 20000)"));
            if (row[1] > 0) {
                wanted.add(1, "pulse(18, " + row[1] + ")");
            }
            expect.is("The list of calls to the hardware", calls, wanted);
        }

        expect.given("the probes' driver throws IllegalStateException, which is no time-out");
        List<Integer> opened = new ArrayList<>();
        ProbeBus faulty = channel -> {
            throw new IllegalStateException("the bus is not configured");
        };
        RelayBoard valves = (channel, milliseconds) -> opened.add(channel);
        expect.then("Greenhouse.assemble(bus, relays).tend([new Bed(3, 40)])");
        expect.attempt(() -> Greenhouse.assemble(faulty, valves).tend(List.of(new Bed(3, 40))));
        expect.is("The list of valves that were opened", opened, List.of());
    }

    @Check("unseen-hardware")
    void theRuleRunsOnAnythingThatSpeaksItsTerms() throws Exception {
        property.holds(80, draw -> {
            Bed bed = new Bed(draw.between(1, 9), draw.between(0, 60));
            OptionalInt reading = draw.between(0, 3) == 3 ? OptionalInt.empty() : OptionalInt.of(draw.between(0, 60));
            expect.given(
                    "irrigation = new Irrigation(a lambda that returns " + reading + ", a lambda that waters)",
                    "irrigation.tend([" + bed + "])");
            List<String> calls = new ArrayList<>();
            Irrigation irrigation = new Irrigation(
                    asked -> {
                        calls.add("measure " + asked);
                        return reading;
                    },
                    (watered, seconds) -> calls.add("water " + watered + " for " + seconds + " s"));
            irrigation.tend(List.of(bed));
            int due = reading.isEmpty() ? 30 : Math.min(120, 10 * (bed.wantedPercent() - reading.getAsInt()));
            List<String> both = List.of("measure " + bed, "water " + bed + " for " + due + " s");
            expect.is("The list of calls to the lambdas", calls, both.subList(0, due > 0 ? 2 : 1));
        });
    }

    @Check("policy-alone")
    void thePolicyCompilesWithoutTheRest() {
        client.compilesAlone(shape.types().stream()
                .map(Class::getPackageName)
                .filter(name -> name.equals(POLICY) || name.startsWith(POLICY + "."))
                .distinct()
                .toArray(String[]::new));
    }

    @Check("no-cycle")
    void noPackagesNeedEachOther() {
        Map<String, Map<String, Node<?>>> uses = new TreeMap<>();
        for (Node<ExpressionTree> use : syntax.find(ExpressionTree.class)) {
            String from = String.valueOf(use.path().getCompilationUnit().getPackageName());
            use.element()
                    .filter(element ->
                            element.getKind().isClass() || element.getKind().isInterface())
                    .filter(type -> use.enclosing(ClassTree.class).isPresent())
                    .map(type -> syntax.elements()
                            .getPackageOf(type)
                            .getQualifiedName()
                            .toString())
                    .filter(to -> !to.equals(from))
                    .ifPresent(to ->
                            uses.computeIfAbsent(from, name -> new TreeMap<>()).putIfAbsent(to, use));
        }
        uses.keySet().forEach(start -> follow(uses, List.of(start)));
    }

    private void follow(Map<String, Map<String, Node<?>>> uses, List<String> path) {
        for (String next :
                uses.getOrDefault(path.get(path.size() - 1), Map.of()).keySet()) {
            List<String> longer = new ArrayList<>(path);
            longer.add(next);
            if (next.equals(path.get(0))) {
                syntax.forbid(
                        IntStream.range(0, path.size())
                                .<Node<?>>mapToObj(i -> uses.get(longer.get(i)).get(longer.get(i + 1)))
                                .toList(),
                        "These packages need each other: "
                                + String.join(" -> ", longer).replace("dependencyinversion.", "") + ". For example:");
            } else if (!path.contains(next)) {
                follow(uses, longer);
            }
        }
    }
}
