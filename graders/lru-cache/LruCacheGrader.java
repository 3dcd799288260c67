package grader;

import com.sun.source.tree.BreakTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import lrucache.TileCache;

class LruCacheGrader extends Grader {
    private static final int MANY = 2_000;
    private static final int MOST_CALLS = 30;

    private long calls;

    @Check("get-is-use")
    void sparesWhatWasRead() {
        play(2, "put a", "put b", "get a", "put c", "get a", "put d");
        play(3, "put a", "put b", "put c", "get b", "get a", "get x", "put d", "put e");
    }

    @Check("replacing")
    void replacesWithoutEvicting() {
        play(2, "put a", "put b", "put b");
        play(1, "put a", "put a", "put b");
        play(3, "put a", "put b", "put a", "put c", "put d", "put e");
    }

    @Check("contains-only-looks")
    void looksWithoutUsing() {
        play(2, "put a", "put b", "contains a", "contains x", "put c", "contains a");
    }

    @Check("exact-order")
    void agreesWithAPlainList() throws Exception {
        property.holds(150, draw -> {
            int capacity = draw.between(1, 4);
            List<String> steps = draw.list(
                    1, 30, () -> draw.oneOf(List.of("put ", "put ", "get ", "contains ")) + draw.text("abcde", 1, 1));
            play(capacity, steps.toArray(String[]::new));
        });
        expect.thrown(
                "new TileCache<>(0, listener)", IllegalArgumentException.class, () -> cache(0, new ArrayList<>()));
    }

    @Check("no-search")
    void takesFewStepsWhenLarge() {
        expect.given("filling a cache of 2,000 entries");
        TileCache<Key, Integer> cache = cache(MANY, new ArrayList<>());
        for (int id = 0; id < MANY; id++) {
            cache.put(new Key(id), id);
        }
        isQuick("get", id -> cache.get(new Key(id)));
        isQuick("put for a key that is there", id -> cache.put(new Key(id), id));
        isQuick("put for a new key", id -> cache.put(new Key(MANY + id), id));

        // A pass over the map calls no method of a key, so no run can count its steps.
        expect.given();
        syntax.forbid(
                Stream.of("get", "contains", "put")
                        .flatMap(name -> syntax.withHelpers(syntax.methods("lrucache.TileCache", name)).stream())
                        .flatMap(method -> method.find(MethodInvocationTree.class).stream())
                        .filter(call -> call.refersTo("java.util.Map", "entrySet", "keySet", "values"))
                        .filter(LruCacheGrader::isReadInFull)
                        .toList(),
                "These lines go through all the entries, which takes longer the more there are:");
    }

    /** Whether this view of a map is copied, or searched for its least or greatest element. */
    private static boolean isReadInFull(Node<MethodInvocationTree> view) {
        Tree parent = view.path().getParentPath().getLeaf();
        if (parent instanceof EnhancedForLoopTree) {
            Node<EnhancedForLoopTree> loop =
                    view.enclosing(EnhancedForLoopTree.class).orElseThrow();
            return loop.find(BreakTree.class).isEmpty()
                    && loop.find(ReturnTree.class).isEmpty()
                    && !loop.find(IfTree.class).isEmpty();
        }
        if (parent instanceof NewClassTree) {
            return view.enclosing(NewClassTree.class).orElseThrow().isA("java.util.Collection");
        }
        return Stream.iterate(
                        view.enclosing(MethodInvocationTree.class),
                        Optional::isPresent,
                        call -> call.orElseThrow().enclosing(MethodInvocationTree.class))
                .map(Optional::orElseThrow)
                .anyMatch(call -> call.refersTo("java.util.Collections", "min", "max")
                        || call.refersTo("java.util.Collection", "toArray", "copyOf")
                        || call.refersTo("java.util.stream.BaseStream", "min", "max", "sorted"));
    }

    private void isQuick(String call, Consumer<Integer> action) {
        int tries = 200;
        calls = 0;
        for (int i = 0; i < tries; i++) {
            action.accept(i * 773 % MANY);
        }
        expect.that(
                calls <= (long) MOST_CALLS * tries,
                "An average " + call + " made " + calls / tries + " calls of equals and hashCode. The limit is "
                        + MOST_CALLS + ".");
    }

    /** Makes the calls, and compares each with a list of the keys from the least to the most recently used. */
    private void play(int capacity, String... steps) {
        expect.given("cache = new TileCache<>(" + capacity + ", listener)");
        List<String> evicted = new ArrayList<>();
        TileCache<String, Integer> cache = cache(capacity, evicted);
        List<String> order = new ArrayList<>();
        Map<String, Integer> values = new HashMap<>();
        int value = 0;
        for (String step : steps) {
            String key = step.substring(step.indexOf(' ') + 1);
            String call = step.replace(" ", "(\"") + (step.startsWith("put") ? "\", " + ++value + ")" : "\")");
            List<String> due = new ArrayList<>();
            if (step.startsWith("put")) {
                cache.put(key, value);
                values.put(key, value);
            } else if (step.startsWith("get")) {
                expect.returns(call, cache.get(key), Optional.ofNullable(values.get(key)));
            } else {
                expect.returns(call, cache.contains(key), values.containsKey(key));
            }
            if (!step.startsWith("contains") && values.containsKey(key)) {
                order.remove(key);
                order.add(key);
            }
            if (order.size() > capacity) {
                String eldest = order.remove(0);
                due.add(eldest + "=" + values.remove(eldest));
            }
            expect.that(
                    evicted.equals(due),
                    () -> "During " + call + ", the listener heard of " + evictions(evicted)
                            + ", but should have heard of " + evictions(due) + ".");
            evicted.clear();
            expect.then(call);
            expect.returns("size()", cache.size(), order.size());
        }
    }

    private static String evictions(List<String> entries) {
        return entries.isEmpty() ? "no eviction" : "the eviction of " + String.join(" and ", entries);
    }

    private static <K> TileCache<K, Integer> cache(int capacity, List<String> evicted) {
        BiConsumer<K, Integer> listener = (key, value) -> evicted.add(key + "=" + value);
        return new TileCache<>(capacity, listener);
    }

    /** A key that counts the calls that it gets. */
    private final class Key {
        private final int id;

        Key(int id) {
            this.id = id;
        }

        @Override
        public boolean equals(Object other) {
            calls++;
            return other instanceof Key key && id == key.id;
        }

        @Override
        public int hashCode() {
            calls++;
            return id;
        }

        @Override
        public String toString() {
            return "key " + id;
        }
    }
}
