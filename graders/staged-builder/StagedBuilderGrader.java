package grader;

import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.LocalTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;
import stagedbuilder.Journey;

class StagedBuilderGrader extends Grader {
    private static final LocalTime EARLY = LocalTime.of(8, 15);
    private static final String START = "LocalTime time = LocalTime.of(8, 15);";
    private static final String FROM = ".from(\"Harbour\")";
    private static final String TO = ".to(\"Zoo\")";
    private static final String ROUTE = "Journey.builder()" + FROM + TO;
    private static final List<String> STEPS =
            List.of(FROM, TO, ".departAt(time)", ".arriveBy(time)", ".maxChanges(1)", ".stepFree()");

    @Check("builds")
    void buildsWhatItIsTold() {
        expect.given("start = " + ROUTE + ", written afresh for each chain");
        expect.returns(
                "start.departAt(08:15).build().query()",
                Journey.builder()
                        .from("Harbour")
                        .to("Zoo")
                        .departAt(EARLY)
                        .build()
                        .query(),
                "Harbour>Zoo depart 08:15 changes 3");
        expect.returns(
                "start.arriveBy(08:15).maxChanges(0).stepFree().build().query()",
                Journey.builder()
                        .from("Harbour")
                        .to("Zoo")
                        .arriveBy(EARLY)
                        .maxChanges(0)
                        .stepFree()
                        .build()
                        .query(),
                "Harbour>Zoo arrive 08:15 changes 0 step-free");

        expect.given(
                "first = " + ROUTE + ".departAt(08:15).stepFree().maxChanges(1)",
                "second = Journey.builder().from(\"Mill\").to(\"Quay\").arriveBy(12:00)");
        var first = Journey.builder()
                .from("Harbour")
                .to("Zoo")
                .departAt(EARLY)
                .stepFree()
                .maxChanges(1);
        var second = Journey.builder().from("Mill").to("Quay").arriveBy(LocalTime.NOON);
        Journey journey = first.build();
        expect.returns("first.build().query()", journey.query(), "Harbour>Zoo depart 08:15 changes 1 step-free");
        expect.returns("second.build().query()", second.build().query(), "Mill>Quay arrive 12:00 changes 3");

        expect.then("journey = first.build(), and then first.maxChanges(5)");
        expect.attempt(() -> first.maxChanges(5));
        expect.returns("journey.query()", journey.query(), "Harbour>Zoo depart 08:15 changes 1 step-free");
    }

    @Check("required-steps")
    void refusesAMissingStep() {
        explore((chain, calls) -> {
            if (!calls.contains("from") || !calls.contains("to") || times(calls) == 0) {
                refuses(chain);
            }
        });
        refuses("Journey.builder()" + FROM + ".departAt(time)");
    }

    @Check("one-time")
    void refusesBothTimes() {
        explore((chain, calls) -> {
            if (calls.containsAll(List.of("from", "to")) && times(calls) == 2) {
                refuses(chain);
            }
        });
        refuses(ROUTE + ".departAt(time).arriveBy(time)");
    }

    @Check("no-side-door")
    void startsOnlyFromBuilder() {
        List<Member> doors = new ArrayList<>();
        for (Class<?> type : shape.types()) {
            if (isVisible(type)) {
                for (Member member : shape.members(type)) {
                    boolean constructs = member instanceof Constructor && yieldsJourney(type);
                    boolean makes = member instanceof Method method
                            && Modifier.isStatic(method.getModifiers())
                            && !(method.getName().equals("builder") && method.getParameterCount() == 0)
                            && yieldsJourney(method.getReturnType());
                    if (shape.isOpen(member) && (constructs || makes)) {
                        doors.add(member);
                    }
                }
            }
        }
        shape.forbid(doors, "Code in any package can get a journey without Journey.builder(), by way of:");
    }

    @Check("validates")
    void refusesBadValues() {
        expect.thrown(
                "A chain with from(null)",
                NullPointerException.class,
                () -> Journey.builder().from(null).to("Zoo").departAt(EARLY).build());
        expect.thrown(
                "A chain with to(null)",
                NullPointerException.class,
                () -> Journey.builder().from("Harbour").to(null).departAt(EARLY).build());
        expect.thrown(
                "A chain with departAt(null)",
                NullPointerException.class,
                () -> Journey.builder().from("Harbour").to("Zoo").departAt(null).build());
        expect.thrown(
                "A chain with arriveBy(null)",
                NullPointerException.class,
                () -> Journey.builder().from("Harbour").to("Zoo").arriveBy(null).build());
        expect.thrown(
                "A chain with maxChanges(-1)",
                IllegalArgumentException.class,
                () -> Journey.builder()
                        .from("Harbour")
                        .to("Zoo")
                        .departAt(EARLY)
                        .maxChanges(-1)
                        .build());
    }

    private void refuses(String chain) {
        client.rejects(START, chain + ".build();", Refusal.ABSENT, Refusal.ACCESS, Refusal.TYPES);
    }

    /**
     * Follows the declared return types from builder(), shortest chain first, and visits each chain that could end in
     * build(). That only finds suspects: the compiler has the last word.
     */
    private void explore(BiConsumer<String, Set<String>> visitor) {
        record Stage(Class<?> type, Set<String> calls) {}
        Map<Stage, String> chains = new HashMap<>();
        Deque<Stage> waiting = new ArrayDeque<>();
        for (Method start : shape.methods(Journey.class, "builder")) {
            if (start.getParameterCount() == 0) {
                waiting.add(new Stage(start.getReturnType(), Set.of()));
                chains.put(waiting.getLast(), "Journey.builder()");
            }
        }
        while (!waiting.isEmpty()) {
            Stage stage = waiting.remove();
            if (!offered(stage.type(), "build").isEmpty()) {
                visitor.accept(chains.get(stage), stage.calls());
            }
            for (String step : STEPS) {
                String name = step.substring(1, step.indexOf('('));
                for (Method method : offered(stage.type(), name)) {
                    Set<String> calls = new HashSet<>(stage.calls());
                    calls.add(name);
                    Stage next = new Stage(method.getReturnType(), calls);
                    if (chains.putIfAbsent(next, chains.get(stage) + step) == null) {
                        waiting.add(next);
                    }
                }
            }
        }
    }

    private static List<Method> offered(Class<?> type, String name) {
        return Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name) && !method.isBridge())
                .toList();
    }

    private static long times(Set<String> calls) {
        return Stream.of("departAt", "arriveBy").filter(calls::contains).count();
    }

    private static boolean yieldsJourney(Class<?> type) {
        return type == Journey.class
                || Stream.of("from", "to", "departAt", "arriveBy", "build")
                        .flatMap(step -> offered(type, step).stream())
                        .anyMatch(step -> !Modifier.isStatic(step.getModifiers()));
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }
}
