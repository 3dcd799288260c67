package grader;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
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
    void countsEveryRole() throws Exception {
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
        keepsItsOwnRoles("allOf", List.of("a", "b"));
        keepsItsOwnRoles("anyOf", List.of("b"));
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

        expect.given();
        Object admittedAfterAll = client.run("""
                String[] roles = {"b"};
                AccessRule rule = AccessRule.anyOf("a").unless(roles);
                roles[0] = "z";
                return rule.admits(Set.of("a", "b"));
                """);
        expect.returns("admits", admittedAfterAll, false);
    }

    @Check("from-settings")
    void checksACollectionAtRunTime() {
        expect.thrown(
                "AccessRule.anyOf(List.of())",
                IllegalArgumentException.class,
                () -> AccessRule.anyOf(List.<String>of()));
        expect.given("roles = a list of \"a\" and \"b\"", "rule = AccessRule.anyOf(roles)", "roles.set(1, \"c\")");
        List<String> roles = new ArrayList<>(List.of("a", "b"));
        AccessRule rule = AccessRule.anyOf(roles);
        roles.set(1, "c");
        admits(rule, List.of("a"), true);
        admits(rule, List.of("b"), true);
        admits(rule, List.of("c"), false);
    }

    /** By reflection, since any number of ordinary parameters may come before the varargs. */
    private void keepsItsOwnRoles(String name, List<String> held) throws ReflectiveOperationException {
        for (Method method : shape.methods(AccessRule.class, name)) {
            int leading = method.getParameterCount() - 1;
            List<Class<?>> types = List.of(method.getParameterTypes());
            if (leading > 0
                    && types.get(leading) == String[].class
                    && types.subList(0, leading).stream().allMatch(type -> type == String.class)) {
                String[] rest = {"b"};
                Object[] arguments = new Object[leading + 1];
                Arrays.fill(arguments, "a");
                arguments[leading] = rest;
                expect.given(
                        "rest = new String[] {\"b\"}",
                        "rule = AccessRule." + name + "(" + "\"a\", ".repeat(leading) + "rest)");
                AccessRule rule = (AccessRule) method.invoke(null, arguments);
                expect.then("rest[0] = \"z\", which must not change the rule");
                rest[0] = "z";
                admits(rule, held, true);
            }
        }
    }

    private void obey(List<String> roles, Supplier<AccessRule> allOf, Supplier<AccessRule> anyOf) {
        String arguments = roles.stream().map(expect::show).collect(Collectors.joining(", ", "(", ")"));
        expect.given("rule = AccessRule.allOf" + arguments);
        admits(allOf.get(), roles, true);
        for (String role : roles) {
            admits(
                    allOf.get(),
                    roles.stream().filter(other -> !other.equals(role)).toList(),
                    false);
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
