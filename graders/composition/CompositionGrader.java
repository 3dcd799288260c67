package grader;

import composition.AuditedMap;
import java.lang.reflect.Modifier;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;

class CompositionGrader extends Grader {
    private static final String START = "map = new AuditedMap<>({a=1, b=2, c=3}, log)";

    private final List<String> log = new ArrayList<>();

    @Check("wraps-any-map")
    void usesTheGivenMap() {
        expect.given(
                "given = a TreeMap that ignores case, with Zone=1",
                "map = new AuditedMap<>(given, log)",
                "map.put(\"limit\", 2)");
        Map<String, Integer> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        given.put("Zone", 1);
        Map<String, Integer> map = audited(given);
        map.put("limit", 2);
        expect.is("given", given, Map.of("Zone", 1, "limit", 2));
        expect.then("given.put(\"audit\", 3)");
        given.put("audit", 3);
        expect.returns("map.size()", map.size(), 3);
        expect.returns("map.get(\"ZONE\")", map.get("ZONE"), 1);
        expect.returns("map.containsKey(\"ZONE\")", map.containsKey("ZONE"), true);
        expect.returns("map.keySet()", new ArrayList<>(map.keySet()), List.of("audit", "limit", "Zone"));
        expect.returns("map.values()", new ArrayList<>(map.values()), List.of(3, 2, 1));
        expect.returns("map.remove(\"ZONE\")", map.remove("ZONE"), 1);
        expect.then("map.remove(\"ZONE\")");
        expect.is("given", given, Map.of("audit", 3, "limit", 2));

        expect.given();
        for (Class<?> parent = map.getClass(); parent != Object.class; parent = parent.getSuperclass()) {
            expect.that(
                    shape.types().contains(parent) || Modifier.isAbstract(parent.getModifiers()),
                    "AuditedMap still extends " + parent.getSimpleName() + ", and inherits methods that work on it.");
        }
    }

    @Check("reports-each-write")
    void reportsEachChangedKeyOnce() {
        for (Call write : writes()) {
            Map<String, Integer> model = abc();
            Object promised = write.action().apply(model);
            Map<String, Integer> map = audited(abc());
            expect.given(START);
            Object result =
                    expect.succeeds("map." + write.code(), () -> write.action().apply(map));
            expect.returns("map." + write.code(), result, promised);
            expect.then("map." + write.code());
            matches(map, model);
        }
    }

    /** Whether the part before the failure stays is left open. The log has to agree with the given map. */
    @Check("fails-half-way")
    @SuppressWarnings("ReturnValueIgnored") // The call is made for its effect.
    void reportsWhatAFailedCallChanged() {
        for (Call write : List.of(
                command("putAll({a=9, b=-1, c=9})", map -> map.putAll(new TreeMap<>(Map.of("a", 9, "b", -1, "c", 9)))),
                command(
                        "replaceAll((k, v) -> 10 / Math.abs(2 - v))",
                        map -> map.replaceAll((k, v) -> 10 / Math.abs(2 - v))))) {
            expect.given(
                    "given = {a=1, b=2, c=3}, which refuses negative values", "map = new AuditedMap<>(given, log)");
            Map<String, Integer> stored = abc();
            Map<String, Integer> map = audited(withoutNegatives(stored));
            expect.thrown(
                    "map." + write.code(),
                    RuntimeException.class,
                    () -> write.action().apply(map));
            expect.then("map." + write.code() + ", which threw at b, and left " + stored);
            matches(map, stored);
        }
    }

    @Check("guards-views")
    @SuppressWarnings("ReturnValueIgnored") // The call is made for its effect.
    void reportsOrRefusesWritesThroughViews() {
        for (Call write : viewWrites()) {
            Map<String, Integer> model = abc();
            Map<String, Integer> map = audited(abc());
            expect.given(START, "map." + write.code());
            Optional<Throwable> refusal = expect.attempt(() -> write.action().apply(map));
            if (refusal.isEmpty()) {
                expect.succeeds(write.code(), () -> write.action().apply(model));
            } else if (!(refusal.get() instanceof UnsupportedOperationException)) {
                throw new Evidence("The call threw " + expect.describe(refusal.get()));
            }
            matches(map, model);
        }
    }

    @Check("still-a-map")
    void readsLikeAMap() {
        for (Call read : List.of(
                new Call("get(\"b\")", map -> map.get("b")),
                new Call("get(\"x\")", map -> map.get("x")),
                new Call("getOrDefault(\"x\", 7)", map -> map.getOrDefault("x", 7)),
                new Call("containsKey(\"x\")", map -> map.containsKey("x")),
                new Call("containsValue(3)", map -> map.containsValue(3)),
                new Call("isEmpty()", Map::isEmpty),
                new Call("size()", Map::size),
                new Call("keySet()", Map::keySet),
                new Call("entrySet()", Map::entrySet),
                new Call("equals(Map.of(\"a\", 1, \"b\", 2, \"c\", 3))", map -> map.equals(Map.copyOf(abc()))),
                new Call("equals(Map.of())", map -> map.equals(Map.of())),
                new Call("hashCode()", Map::hashCode))) {
            expect.given(START);
            expect.returns(
                    "map." + read.code(),
                    read.action().apply(audited(abc())),
                    read.action().apply(abc()));
            expect.then("map." + read.code());
            expect.is("The log", log, List.of());
        }
    }

    @Check("failed-writes")
    @SuppressWarnings("ReturnValueIgnored") // The call is made for its effect.
    void reportsNothingThatDidNotHappen() {
        for (Call write : writes()) {
            expect.given("map = new AuditedMap<>(an unmodifiable {a=1, b=2, c=3}, log)");
            Map<String, Integer> map = audited(Collections.unmodifiableMap(abc()));
            expect.thrown(
                    "map." + write.code(),
                    UnsupportedOperationException.class,
                    () -> write.action().apply(map));
            expect.then("map." + write.code() + ", which threw");
            expect.is("The log", log, List.of());
        }
    }

    private void matches(Map<String, Integer> map, Map<String, Integer> model) {
        expect.is("The map", new TreeMap<>(map), model);
        List<String> changed = Stream.of("a", "b", "c", "x", "y")
                .filter(key -> !Objects.equals(abc().get(key), model.get(key)))
                .toList();
        List<String> reported = new ArrayList<>(log);
        reported.sort(Comparator.comparing(String::valueOf));
        expect.that(
                reported.equals(changed),
                "The keys that changed are " + expect.show(changed) + ", but the log got " + expect.show(log) + ".");
    }

    private Map<String, Integer> audited(Map<String, Integer> given) {
        log.clear();
        Consumer<String> listener = log::add;
        return new AuditedMap<>(given, listener);
    }

    private static Map<String, Integer> withoutNegatives(Map<String, Integer> stored) {
        return new AbstractMap<>() {
            @Override
            public Set<Map.Entry<String, Integer>> entrySet() {
                return stored.entrySet();
            }

            @Override
            public Integer put(String key, Integer value) {
                if (value < 0) {
                    throw new IllegalArgumentException("negative");
                }
                return stored.put(key, value);
            }
        };
    }

    private static Map<String, Integer> abc() {
        return new LinkedHashMap<>(new TreeMap<>(Map.of("a", 1, "b", 2, "c", 3)));
    }

    private static List<Call> writes() {
        return List.of(
                new Call("put(\"a\", 9)", map -> map.put("a", 9)),
                new Call("put(\"x\", 9)", map -> map.put("x", 9)),
                new Call("remove(\"a\")", map -> map.remove("a")),
                command("putAll(Map.of(\"a\", 9, \"x\", 9))", map -> map.putAll(new TreeMap<>(Map.of("a", 9, "x", 9)))),
                new Call("merge(\"a\", 5, Integer::sum)", map -> map.merge("a", 5, Integer::sum)),
                new Call("merge(\"x\", 5, Integer::sum)", map -> map.merge("x", 5, Integer::sum)),
                new Call("putIfAbsent(\"x\", 9)", map -> map.putIfAbsent("x", 9)),
                new Call("replace(\"b\", 9)", map -> map.replace("b", 9)),
                new Call("replace(\"b\", 2, 9)", map -> map.replace("b", 2, 9)),
                new Call("remove(\"b\", 2)", map -> map.remove("b", 2)),
                new Call("compute(\"c\", (k, v) -> v + 1)", map -> map.compute("c", (k, v) -> v + 1)),
                new Call("compute(\"c\", (k, v) -> null)", map -> map.compute("c", (k, v) -> null)),
                new Call("computeIfAbsent(\"x\", k -> 9)", map -> map.computeIfAbsent("x", k -> 9)),
                new Call("computeIfPresent(\"a\", (k, v) -> 9)", map -> map.computeIfPresent("a", (k, v) -> 9)),
                command("replaceAll((k, v) -> v * 2)", map -> map.replaceAll((k, v) -> v * 2)),
                command("clear()", Map::clear));
    }

    private static List<Call> viewWrites() {
        return List.of(
                new Call("keySet().remove(\"a\")", map -> map.keySet().remove("a")),
                new Call(
                        "keySet().retainAll(Set.of(\"a\"))", map -> map.keySet().retainAll(Set.of("a"))),
                command("keySet().clear()", map -> map.keySet().clear()),
                new Call("values().remove(2)", map -> map.values().remove(2)),
                new Call("values().removeIf(v -> v > 1)", map -> map.values().removeIf(v -> v > 1)),
                new Call(
                        "entrySet().removeIf(e -> e.getValue() > 1)",
                        map -> map.entrySet().removeIf(e -> e.getValue() > 1)),
                command("entrySet().clear()", map -> map.entrySet().clear()),
                new Call(
                        "entrySet().iterator().next().setValue(9)",
                        map -> map.entrySet().iterator().next().setValue(9)),
                command(
                        "entrySet().forEach(e -> e.setValue(9))",
                        map -> map.entrySet().forEach(e -> e.setValue(9))));
    }

    private static Call command(String code, Consumer<Map<String, Integer>> action) {
        return new Call(code, map -> {
            action.accept(map);
            return "nothing";
        });
    }

    private record Call(String code, Function<Map<String, Integer>, Object> action) {}
}
