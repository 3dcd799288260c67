package grader;

import enumset.Permission;
import enumset.ShareLink;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Sample;

class EnumSetGrader extends Grader {
    private static final List<Class<?>> NUMBERS =
            List.of(byte.class, short.class, int.class, long.class, Integer.class, Long.class, BitSet.class);

    @Check("set-operations")
    void behavesAsASet() {
        expect.is(
                "Permission.values()",
                Arrays.asList(Permission.values()).toString(),
                "[VIEW, COMMENT, EDIT, DELETE, DOWNLOAD, PRINT, RENAME, RESHARE]");
        for (EnumSet<Permission> held : subsets()) {
            expect.given("link = new ShareLink(" + held + ")");
            ShareLink link = new ShareLink(held.clone());
            lists("link", link, held);
            for (EnumSet<Permission> other : subsets()) {
                expect.returns(
                        "link.allows(" + other + ")",
                        new ShareLink(held.clone()).allows(other.clone()),
                        held.containsAll(other));
                EnumSet<Permission> common = held.clone();
                common.retainAll(other);
                lists("link.limitedTo(" + other + ")", new ShareLink(held.clone()).limitedTo(other.clone()), common);
            }
        }
    }

    /** With eight constants, the order of a hash set does not match theirs by luck. */
    @Check("any-set")
    @SuppressWarnings("unchecked") // The snippet gives the types.
    void takesAnySet() throws Exception {
        List<?> calls = (List<?>) client.run("""
                Function<Set<Permission>, ShareLink> create = set -> new ShareLink(set);
                BiPredicate<ShareLink, Set<Permission>> allows = (link, set) -> link.allows(set);
                BiFunction<ShareLink, Set<Permission>, ShareLink> limit = (link, set) -> link.limitedTo(set);
                return List.of(create, allows, limit);""");
        var create = (Function<Set<Permission>, ShareLink>) calls.get(0);
        var allows = (BiPredicate<ShareLink, Set<Permission>>) calls.get(1);
        var limit = (BiFunction<ShareLink, Set<Permission>, ShareLink>) calls.get(2);
        Set<Permission> backwards = new TreeSet<>(Comparator.<Permission>reverseOrder());
        backwards.addAll(List.of(Permission.values()));
        List<Sample<Set<Permission>>> sets = List.of(
                new Sample<>("Set.of(VIEW)", Set.of(Permission.VIEW)),
                new Sample<>("Set.of()", Set.of()),
                new Sample<>("new HashSet<>()", new HashSet<>()),
                new Sample<>("a TreeSet of all, in reverse order", backwards));
        for (var held : sets) {
            EnumSet<Permission> model = EnumSet.noneOf(Permission.class);
            model.addAll(held.value());
            for (var other : sets) {
                expect.given("link = new ShareLink(" + held.code() + ")");
                ShareLink link = create.apply(held.value());
                lists("link", link, model);
                expect.then("set = " + other.code());
                expect.returns("link.allows(set)", allows.test(link, other.value()), model.containsAll(other.value()));
                EnumSet<Permission> common = model.clone();
                common.retainAll(other.value());
                lists("link.limitedTo(set)", limit.apply(link, other.value()), common);
            }
        }
    }

    @Check("never-changes")
    void sharesNoSet() {
        EnumSet<Permission> viewAndEdit = EnumSet.of(Permission.VIEW, Permission.EDIT);
        EnumSet<Permission> given = viewAndEdit.clone();
        expect.given("set = [VIEW, EDIT]", "link = new ShareLink(set)", "set.add(DELETE)");
        ShareLink link = new ShareLink(given);
        given.add(Permission.DELETE);
        lists("link", link, viewAndEdit);

        expect.given("set = []", "revoked = new ShareLink(set)", "set.add(DELETE)");
        EnumSet<Permission> none = EnumSet.noneOf(Permission.class);
        ShareLink revoked = new ShareLink(none);
        none.add(Permission.DELETE);
        lists("revoked", revoked, EnumSet.noneOf(Permission.class));
        expect.then("revoked.permissions().add(DELETE)");
        expect.attempt(() -> revoked.permissions().add(Permission.DELETE));
        lists("revoked", revoked, EnumSet.noneOf(Permission.class));

        expect.given("link = new ShareLink([VIEW, EDIT])", "link.permissions().add(DELETE)");
        expect.attempt(() -> link.permissions().add(Permission.DELETE));
        lists("link", link, viewAndEdit);

        expect.given("link = new ShareLink([VIEW, EDIT])", "set = [VIEW, COMMENT]", "link.allows(set)");
        EnumSet<Permission> most = EnumSet.of(Permission.VIEW, Permission.COMMENT);
        link.allows(most);
        expect.then("limited = link.limitedTo(set)");
        ShareLink limited = link.limitedTo(most);
        lists("link", link, viewAndEdit);
        expect.is("set", most, EnumSet.of(Permission.VIEW, Permission.COMMENT));
        expect.then("set.clear()");
        most.clear();
        lists("limited", limited, EnumSet.of(Permission.VIEW));
    }

    @Check("no-bit-field")
    void keepsNoNumbers() {
        shape.forbid(
                shape.members(ShareLink.class).stream()
                        .filter(member -> !member.getName().equals("serialVersionUID"))
                        .filter(member -> !Collections.disjoint(typesIn(member), NUMBERS))
                        .filter(member -> !(member instanceof Field field && isUnrelated(field)))
                        .toList(),
                "These still hold, take or return a number:");
        shape.forbid(
                shape.members(ShareLink.class).stream()
                        .filter(member -> member instanceof Method method && encodesPermissions(method))
                        .toList(),
                "These still return the permissions as a number:");
    }

    /** A private number may serve something else, such as a capacity, a count, or a hash code cached on first use. */
    private boolean isUnrelated(Field field) {
        if (!Modifier.isPrivate(field.getModifiers())) {
            return false;
        }
        if (Modifier.isStatic(field.getModifiers())) {
            return Arrays.stream(Permission.values())
                    .noneMatch(permission -> field.getName().contains(permission.name()));
        }
        field.setAccessible(true);
        Set<Object> values = new HashSet<>();
        for (Permission permission : Permission.values()) {
            expect.attempt(() -> values.add(field.get(new ShareLink(EnumSet.of(permission)))));
        }
        return values.size() == 1;
    }

    /** A count is the same for two links that have one permission each. A bit field is not. */
    private boolean encodesPermissions(Method method) {
        if (!NUMBERS.contains(method.getReturnType())
                || method.getParameterCount() > 0
                || method.getName().equals("hashCode")) {
            return false;
        }
        method.setAccessible(true);
        Set<Object> answers = new HashSet<>();
        for (Permission permission : List.of(Permission.VIEW, Permission.EDIT)) {
            expect.attempt(() -> answers.add(method.invoke(new ShareLink(EnumSet.of(permission)))));
        }
        return answers.size() > 1;
    }

    private void lists(String name, ShareLink link, EnumSet<Permission> permissions) {
        Set<Permission> actual = expect.notNull(name, link).permissions();
        String call = name + ".permissions()";
        expect.returns(call, new ArrayList<>(expect.notNull(call, actual)), List.copyOf(permissions));
    }

    private static List<Class<?>> typesIn(Member member) {
        if (member instanceof Field field) {
            return List.of(field.getType());
        }
        List<Class<?>> types = new ArrayList<>(List.of(((Executable) member).getParameterTypes()));
        if (member instanceof Method method && method.getName().equals("permissions")) {
            types.add(method.getReturnType());
        }
        return types;
    }

    private static List<EnumSet<Permission>> subsets() {
        List<EnumSet<Permission>> subsets = new ArrayList<>(List.of(EnumSet.noneOf(Permission.class)));
        for (Permission permission :
                List.of(Permission.VIEW, Permission.COMMENT, Permission.EDIT, Permission.RESHARE)) {
            for (EnumSet<Permission> smaller : List.copyOf(subsets)) {
                EnumSet<Permission> larger = smaller.clone();
                larger.add(permission);
                subsets.add(larger);
            }
        }
        return subsets;
    }
}
