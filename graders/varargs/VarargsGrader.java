package grader;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;
import varargs.AccessRule;

class VarargsGrader extends Grader {
    private static final List<String> ROLES = List.of("a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l");

    @Check("empty-refused")
    void needsARoleToCompile() {
        client.rejects("AccessRule.allOf(\"finance\");", "AccessRule.allOf();", Refusal.TYPES);
        client.rejects("AccessRule.anyOf(\"finance\");", "AccessRule.anyOf();", Refusal.TYPES);
    }

    @Check("any-number")
    void countsEveryRole() {
        obey(List.of("a"), () -> AccessRule.allOf("a"), () -> AccessRule.anyOf("a"));
        obey(List.of("a", "b"), () -> AccessRule.allOf("a", "b"), () -> AccessRule.anyOf("a", "b"));
        obey(List.of("a", "b", "c"), () -> AccessRule.allOf("a", "b", "c"), () -> AccessRule.anyOf("a", "b", "c"));
        obey(
                List.of("a", "b", "b", "a"),
                () -> AccessRule.allOf("a", "b", "b", "a"),
                () -> AccessRule.anyOf("a", "b", "b", "a"));
        obey(
                ROLES,
                () -> AccessRule.allOf("a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l"),
                () -> AccessRule.anyOf("a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l"));
    }

    @Check("unless")
    void barsAnyNumberOfRoles() throws Exception {
        Object admitted = client.run("return AccessRule.anyOf(\"a\").unless().admits(Set.of(\"a\"));");
        expect.returns("admits", admitted, true);

        expect.given("rule = AccessRule.anyOf(\"a\").unless(\"b\", \"c\")");
        AccessRule rule = AccessRule.anyOf("a").unless("b", "c");
        admits(rule, List.of("a"), true);
        admits(rule, List.of("a", "b"), false);
        admits(rule, List.of("a", "c"), false);
        admits(rule, List.of("d"), false);
    }

    @Check("from-settings")
    void checksACollectionAtRunTime() {
        expect.thrown(
                "AccessRule.anyOf(List.of())",
                IllegalArgumentException.class,
                () -> AccessRule.anyOf(List.<String>of()));
        expect.given("rule = AccessRule.anyOf(List.of(\"a\", \"b\"))");
        AccessRule rule = AccessRule.anyOf(List.of("a", "b"));
        admits(rule, List.of("a"), true);
        admits(rule, List.of("b"), true);
        admits(rule, List.of("c"), false);
    }

    private void obey(List<String> roles, Supplier<AccessRule> allOf, Supplier<AccessRule> anyOf) {
        String arguments = roles.stream().map(expect::show).collect(Collectors.joining(", ", "(", ")"));
        expect.given("rule = AccessRule.allOf" + arguments);
        admits(allOf.get(), roles, true);
        for (String role : roles) {
            admits(allOf.get(), roles.stream().filter(other -> !other.equals(role)).toList(), false);
        }
        expect.given("rule = AccessRule.anyOf" + arguments);
        admits(anyOf.get(), List.of("z"), false);
        for (String role : roles) {
            admits(anyOf.get(), List.of(role), true);
        }
    }

    private void admits(AccessRule rule, List<String> roles, boolean admitted) {
        Set<String> held = new TreeSet<>(roles);
        expect.returns("rule.admits(" + expect.show(held) + ")", rule.admits(held), admitted);
    }
}
