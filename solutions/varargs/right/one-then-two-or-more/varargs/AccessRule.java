package varargs;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Decides from a user's roles whether they may open a page. Rules are immutable. Naming a role twice is harmless. */
public final class AccessRule {
    private final Predicate<Set<String>> test;

    private AccessRule(Predicate<Set<String>> test) {
        this.test = test;
    }

    /** Admits users who have all of these roles. At least one must be named. */
    public static AccessRule allOf(String only) {
        return new AccessRule(held -> held.contains(only));
    }

    public static AccessRule allOf(String first, String second, String... more) {
        List<String> others = List.of(more);
        return new AccessRule(held -> held.contains(first) && held.contains(second) && held.containsAll(others));
    }

    /** Admits users who have any of these roles. At least one must be named. */
    public static AccessRule anyOf(String role, String... others) {
        return anyOf(Stream.concat(Stream.of(role), Stream.of(others)).toList());
    }

    /**
     * Admits users who have any of these roles, which come from the site's settings.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static AccessRule anyOf(Collection<String> roles) {
        Set<String> enough = atLeastOne(roles);
        return new AccessRule(held -> !Collections.disjoint(held, enough));
    }

    /** Returns a rule that also turns away users who have any of these roles. With none, it turns away nobody new. */
    public AccessRule unless(String... roles) {
        Set<String> barred = Set.copyOf(Arrays.asList(roles));
        return new AccessRule(test.and(held -> Collections.disjoint(held, barred)));
    }

    /** Returns whether a user with these roles may open the page. */
    public boolean admits(Set<String> held) {
        return test.test(held);
    }

    private static Set<String> atLeastOne(Collection<String> roles) {
        if (roles.isEmpty()) {
            throw new IllegalArgumentException("A rule needs at least one role");
        }
        return Set.copyOf(roles);
    }
}
