package grader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import safevarargs.Failover;

class SafeVarargsGrader extends Grader {
    @Check("keeps-order")
    void triesTargetsInOrder() {
        expect.given("base = Failover.of(\"b\", \"a\", \"b\")", "longer = base.thenTry(\"d\", \"c\").thenTry()");
        Failover<String> base = Failover.of("b", "a", "b");
        Failover<String> longer = base.thenTry("d", "c").thenTry();
        expect.returns("longer.targets()", contents(longer), List.of("b", "a", "b", "d", "c"));
        expect.returns("base.targets()", contents(base), List.of("b", "a", "b"));
        expect.returns("longer.firstUp(all but \"b\")", longer.firstUp(host -> !host.equals("b")), Optional.of("a"));
        expect.returns("longer.firstUp(host -> false)", longer.firstUp(host -> false), Optional.empty());
        expect.given();
        expect.returns("Failover.pair(\"y\", \"x\").targets()", contents(Failover.pair("y", "x")), List.of("y", "x"));
        expect.returns("Failover.of().targets()", contents(Failover.of()), List.of());
    }

    @Check("no-pollution")
    void givesBackTheDeclaredType() {
        Object fromPair = logOf("""
                List<String> log = new ArrayList<>();
                for (String host : Failover.pair("pay-1", "pay-2").targets()) { log.add(host); }
                return log;
                """);
        expect.is("log", fromPair, List.of("pay-1", "pay-2"));
        Object fromGenericCode = logOf("""
                class Retries {
                    <T> Failover<T> thrice(T target) { return Failover.of(target, target, target); }
                }
                List<String> log = new ArrayList<>();
                for (String host : new Retries().thrice("pay-1").targets()) { log.add(host); }
                String[] known = {"pay-2"};
                Failover<CharSequence> mixed = Failover.<CharSequence>of(known).thenTry(new StringBuilder("pay-3"));
                for (CharSequence host : mixed.targets()) { log.add(host.toString()); }
                return log;
                """);
        expect.is("log", fromGenericCode, List.of("pay-1", "pay-1", "pay-1", "pay-2", "pay-3"));
    }

    @Check("keeps-no-array")
    void sharesNothingWithCallers() {
        for (boolean viaThenTry : List.of(false, true)) {
            expect.given(
                    "hosts = {\"b\", \"a\"}",
                    viaThenTry ? "failover = Failover.<String>of().thenTry(hosts)" : "failover = Failover.of(hosts)");
            String[] hosts = {"b", "a"};
            Failover<String> failover = viaThenTry ? Failover.<String>of().thenTry(hosts) : Failover.of(hosts);
            expect.is("hosts", hosts, new String[] {"b", "a"});

            expect.then("hosts[0] = \"test\"");
            hosts[0] = "test";
            expect.returns("failover.targets()", contents(failover), List.of("b", "a"));

            expect.then("the caller tries to reorder and to empty what failover.targets() returned");
            Object result = failover.targets();
            if (result instanceof Object[] array) {
                Collections.reverse(Arrays.asList(array));
            }
            if (result instanceof List<?> list) {
                expect.attempt(() -> Collections.reverse(list));
            }
            if (result instanceof Collection<?> collection) {
                expect.attempt(collection::clear);
            }
            expect.returns("failover.targets()", contents(failover), List.of("b", "a"));

            expect.then("the caller tries remove() on an iterator of failover.targets()");
            Object again = failover.targets();
            if (again instanceof Iterable<?> iterable) {
                expect.attempt(() -> {
                    Iterator<?> iterator = iterable.iterator();
                    iterator.next();
                    iterator.remove();
                });
            }
            expect.returns("failover.targets()", contents(failover), List.of("b", "a"));
        }
    }

    @Check("quiet-callers")
    void warnsNoCaller() {
        client.compiles("""
                Supplier<String> near = () -> "pay-1", far = () -> "pay-2";
                Failover<Supplier<String>> failover = Failover.of(near, far, near);
                failover = failover.thenTry(far);
                failover = failover.thenTry(near, far, near, far, near, far, near);
                failover = Failover.of(near, far, near, far, near, far, near);
                """);
    }

    private Object logOf(String snippet) {
        List<Object> log = new ArrayList<>();
        Optional<Throwable> thrown = expect.attempt(() -> log.add(client.run(snippet)));
        if (thrown.isPresent()) {
            // The JVM writes String[] as [Ljava.lang.String; in its messages.
            throw new Evidence(
                    "This code threw " + expect.describe(thrown.get()).replaceAll("class \\[L[\\w.]*?(\\w+);", "$1[]"));
        }
        return log.get(0);
    }

    /** Reads an array or any Iterable, since the brief leaves the type open. */
    private List<Object> contents(Failover<?> failover) {
        Object targets = expect.notNull("targets()", failover.targets());
        List<Object> contents = new ArrayList<>();
        if (targets instanceof Object[] array) {
            Collections.addAll(contents, array);
        } else {
            expect.that(targets instanceof Iterable, "A for-each loop cannot read what targets() returns.");
            ((Iterable<?>) targets).forEach(contents::add);
        }
        return contents;
    }
}
