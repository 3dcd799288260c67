package grader;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import hashmap.HashTable;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import kata.probe.Check;
import kata.probe.Grader;

class HashMapGrader extends Grader {
    private static final int MANY = 4_000;
    private static final int MOST_CALLS = 20;

    private long calls;

    @Check("basics")
    void storesKeysThatDoNotCollide() throws Exception {
        agreesWithAMap(List.of("a", "b", "c"));

        expect.given("putting 1,000 different keys, and removing each before the next is put");
        HashTable<Integer, String> table = new HashTable<>();
        for (int key = 0; key < 1_000; key++) {
            expect.returns("put(" + key + ", \"x\")", table.put(key, "x"), null);
            expect.returns("remove(" + key + ")", table.remove(key), "x");
        }
        expect.returns("size()", table.size(), 0);
    }

    @Check("collisions")
    void keepsCollidingKeysApart() throws Exception {
        agreesWithAMap(List.of("AaAa", "BBBB", "AaBB", "BBAa", "AaAb"));

        expect.given("putting 100 keys whose hash code is 7, and removing every other one");
        HashTable<Key, Integer> table = new HashTable<>();
        for (int id = 0; id < 100; id++) {
            table.put(new Key(id, 7), id);
        }
        for (int id = 0; id < 100; id += 2) {
            expect.returns("remove(key " + id + ")", table.remove(new Key(id, 7)), id);
        }
        for (int id = 0; id < 100; id++) {
            expect.returns("get(key " + id + ")", table.get(new Key(id, 7)), id % 2 == 0 ? null : id);
        }
        expect.returns("size()", table.size(), 50);
    }

    @Check("any-hash")
    void acceptsEveryHashCode() {
        for (int hash : new int[] {0, -1, -12_345, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
            expect.given("put(key, 1), where key.hashCode() is " + hash);
            HashTable<Key, Integer> table = new HashTable<>();
            table.put(new Key(0, hash), 1);
            expect.returns("get(key)", table.get(new Key(0, hash)), 1);
            expect.returns("remove(key)", table.remove(new Key(0, hash)), 1);
        }

        // An index that is right for the first size of the table need not be for the next.
        HashTable<Key, Integer> table = new HashTable<>();
        for (int id = 1; id <= 600; id++) {
            table.put(new Key(id, id), id);
            expect.given(id + " other puts, and put(key, 1), where key.hashCode() is " + Integer.MIN_VALUE);
            table.put(new Key(0, Integer.MIN_VALUE), 1);
            expect.returns("remove(key)", table.remove(new Key(0, Integer.MIN_VALUE)), 1);
        }
    }

    @Check("grows")
    void growsAndStaysQuick() throws Exception {
        HashTable<Key, Integer> table = new HashTable<>();
        table.put(new Key(0, 0), 0);
        int first = largestArray(table);
        expect.that(first <= 256, "A table with one key has an array of " + first + " slots. The limit is 256.");

        expect.given("putting 4,000 keys with well-spread hash codes, key 0 to key 3999");
        int[] hashes = new Random(1).ints(MANY).toArray();
        hashes[0] = 0;
        for (int id = 1; id < MANY; id++) {
            table.put(new Key(id, hashes[id]), id);
        }
        long putCalls = calls;
        for (int id = 0; id < MANY; id++) {
            expect.returns("get(key " + id + ")", table.get(new Key(id, hashes[id])), id);
        }
        expect.returns("size()", table.size(), MANY);
        isQuick("put", putCalls);
        isQuick("get", calls - putCalls);
        int last = largestArray(table);
        expect.that(
                last >= MANY / 4, "The table's largest array has " + last + " slots, but should have 1,000 or more.");

        // A search through stored hash codes makes no calls, but it leaves the keys wherever they arrived.
        expect.given("putting the same 100 keys into two tables, with different hash codes for each table");
        List<Object> layout = layoutWith(new Random(2));
        expect.that(
                layout.stream().noneMatch(Key.class::isInstance) || !layout.equals(layoutWith(new Random(3))),
                "Both tables keep every key in the same place. So a key's hash code does not decide where it is"
                        + " kept, and a look-up has to go through the entries.");
    }

    /** What a table of 100 keys holds, in order. Large numbers, which are stored hash codes, all look alike. */
    private List<Object> layoutWith(Random hashes) throws IllegalAccessException {
        HashTable<Key, Integer> table = new HashTable<>();
        for (int id = 0; id < 100; id++) {
            table.put(new Key(id, hashes.nextInt()), id);
        }
        List<Object> layout = new ArrayList<>();
        for (Object part : partsOf(table)) {
            if (part instanceof Number number) {
                layout.add(Math.abs(number.doubleValue()) < 10_000 ? number : "a hash code");
            } else if (part == null || part instanceof Key || part instanceof Boolean || part instanceof Character) {
                layout.add(part);
            } else {
                layout.add(part instanceof Collection<?> items ? items.size() : part.getClass());
            }
        }
        return layout;
    }

    @Check("own-work")
    void borrowsNoMapOrSet() {
        syntax.forbid(
                syntax.find(Tree.class).stream()
                        .filter(node -> node.tree() instanceof NewClassTree
                                || node.tree() instanceof MethodInvocationTree
                                || node.tree() instanceof VariableTree
                                || node.tree() instanceof ClassTree)
                        .filter(node -> node.isA("java.util.Map") || node.isA("java.util.Set"))
                        .toList(),
                "These lines use a Map or a Set of the JDK:");
    }

    private void agreesWithAMap(List<String> keys) throws Exception {
        property.holds(150, draw -> {
            HashTable<String, Integer> table = new HashTable<>();
            Map<String, Integer> model = new HashMap<>();
            int value = 0;
            for (int move : draw.list(1, 16, () -> draw.between(0, 3 * keys.size() - 1))) {
                String key = new String(keys.get(move % keys.size()));
                String call;
                if (move < 2 * keys.size()) {
                    value++;
                    call = "put(\"" + key + "\", " + value + ")";
                    expect.returns(call, table.put(key, value), model.put(key, value));
                } else {
                    call = "remove(\"" + key + "\")";
                    expect.returns(call, table.remove(key), model.remove(key));
                }
                expect.then(call);
            }
            for (String key : keys) {
                expect.returns("get(\"" + key + "\")", table.get(key), model.get(key));
            }
            expect.returns("size()", table.size(), model.size());
        });
    }

    private void isQuick(String method, long made) {
        expect.that(
                made <= (long) MOST_CALLS * MANY,
                "An average " + method + " made " + made / MANY + " calls of equals and hashCode. The limit is "
                        + MOST_CALLS + ".");
    }

    /** The length of the longest array or list that the table leads to. */
    private int largestArray(Object table) throws IllegalAccessException {
        int largest = 0;
        for (Object part : partsOf(table)) {
            if (part instanceof Collection<?> items) {
                largest = Math.max(largest, items.size());
            } else if (part != null && part.getClass().isArray()) {
                largest = Math.max(largest, Array.getLength(part));
            }
        }
        return largest;
    }

    /** The content of every field and slot that the table leads to, nulls included. */
    private List<Object> partsOf(Object table) throws IllegalAccessException {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Map<Class<?>, List<Field>> fields = new HashMap<>();
        List<Object> parts = new ArrayList<>(List.of(table));
        for (int at = 0; at < parts.size(); at++) {
            Object part = parts.get(at);
            if (part == null || part instanceof Key || part instanceof Number || !seen.add(part)) {
                continue;
            }
            if (part.getClass().isArray()) {
                for (int slot = 0; slot < Array.getLength(part); slot++) {
                    parts.add(Array.get(part, slot));
                }
            } else if (part instanceof Collection<?> items) {
                parts.addAll(items);
            } else if (part instanceof Optional<?> slot) {
                parts.add(slot.orElse(null));
            } else {
                if (part instanceof Map.Entry<?, ?> entry) {
                    parts.add(entry.getKey());
                }
                for (Field field : fields.computeIfAbsent(part.getClass(), shape::state)) {
                    parts.add(field.get(part));
                }
            }
        }
        return parts;
    }

    /** A key with a chosen hash code, which counts the calls that it gets. */
    private final class Key {
        private final int id;
        private final int hash;

        Key(int id, int hash) {
            this.id = id;
            this.hash = hash;
        }

        @Override
        public boolean equals(Object other) {
            calls++;
            return other instanceof Key key && id == key.id;
        }

        @Override
        public int hashCode() {
            calls++;
            return hash;
        }
    }
}
