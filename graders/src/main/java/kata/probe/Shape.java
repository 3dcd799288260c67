package kata.probe;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import kata.attempt.Attempt;
import kata.attempt.Traces;
import kata.compile.Wording;

/** Looks at what the learner's classes declare. What the compiler added, and any {@code main} method, is left out. */
public final class Shape {
    private final Attempt attempt;
    private final Syntax syntax;

    Shape(Attempt attempt, Syntax syntax) {
        this.attempt = attempt;
        this.syntax = syntax;
    }

    /** All of the learner's classes, nested and anonymous ones too, without initializing them. */
    public List<Class<?>> types() {
        List<Class<?>> types = new ArrayList<>();
        for (String name : attempt.program().classes().keySet()) {
            find(name).filter(type -> !type.isSynthetic()).ifPresent(types::add);
        }
        return types;
    }

    /** A class by its binary name, as in {@code shop.Order$Builder}, when the learner has one. */
    public Optional<Class<?>> find(String binaryName) {
        try {
            return Optional.of(Class.forName(binaryName, false, attempt));
        } catch (ClassNotFoundException absent) {
            return Optional.empty();
        }
    }

    /** A class by its binary name. The check is blocked when there is none. */
    public Class<?> type(String binaryName) {
        return find(binaryName).orElseThrow(() -> new Blocked("Needs a type `" + Traces.name(binaryName) + "`."));
    }

    /** The fields, constructors and methods that a class itself declares, in a fixed order. */
    public List<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(members -> Arrays.stream(members).sorted(Comparator.comparing(Member::toString)))
                .filter(member -> !member.isSynthetic() && !member.getName().equals("main"))
                .toList();
    }

    /** The public methods of this name, inherited ones too. The check is blocked when there is none. */
    public List<Method> methods(Class<?> type, String name) {
        List<Method> methods = Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name) && !method.isBridge())
                .sorted(Comparator.comparing(Method::toString))
                .toList();
        if (methods.isEmpty()) {
            throw new Blocked("Needs a public method `" + name + "` in `" + Traces.name(type.getName()) + "`.");
        }
        return methods;
    }

    /** The instance fields of a class and of those of its parents that the learner wrote, made accessible. */
    public List<Field> state(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> level = type;
                level != null && attempt.equals(level.getClassLoader());
                level = level.getSuperclass()) {
            for (Field field : level.getDeclaredFields()) {
                if (!field.isSynthetic() && !Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    fields.add(field);
                }
            }
        }
        return fields;
    }

    /** Whether code in another package can reach this member: it is public or protected. */
    public boolean isOpen(Member member) {
        return Modifier.isPublic(member.getModifiers()) || Modifier.isProtected(member.getModifiers());
    }

    /** Fails when the class has a public or protected constructor. */
    public void noOpenConstructor(Class<?> type) {
        forbid(
                members(type).stream()
                        .filter(member -> member instanceof Constructor && isOpen(member))
                        .toList(),
                "Code in any package can still call:");
    }

    /** Fails when an instance field can be reassigned after construction. */
    public void finalFields(Class<?> type) {
        forbid(
                state(type).stream()
                        .filter(field -> !Modifier.isFinal(field.getModifiers()))
                        .toList(),
                "These fields can be changed after " + Values.withArticle(Traces.name(type.getName())) + " is made:");
    }

    /** Fails when an instance field is not private. */
    public void privateFields(Class<?> type) {
        forbid(
                state(type).stream()
                        .filter(field -> !Modifier.isPrivate(field.getModifiers()))
                        .toList(),
                "Other classes can reach these fields directly:");
    }

    /** Fails when code in another package can subclass it: it is not final or sealed, and has an open constructor. */
    public void notExtensible(Class<?> type) {
        boolean constructible = type.isInterface()
                || Arrays.stream(type.getDeclaredConstructors()).anyMatch(this::isOpen);
        if (constructible && !Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            throw new Evidence("Anyone can write a subclass of " + describe(type) + ".");
        }
    }

    /** Fails when the class has a public or protected field or method with another name, Object's methods aside. */
    public void exposesOnly(Class<?> type, String... names) {
        List<String> allowed = new ArrayList<>(List.of("equals", "hashCode", "toString"));
        allowed.addAll(List.of(names));
        forbid(
                members(type).stream()
                        .filter(member -> !(member instanceof Constructor)
                                && isOpen(member)
                                && !allowed.contains(member.getName()))
                        .toList(),
                "These are not in the promised API, but code in any package can reach them:");
    }

    /** Fails when there is any such member. The evidence is the complaint, then each member with its line. */
    public void forbid(List<? extends Member> members, String complaint) {
        if (!members.isEmpty()) {
            throw new Evidence(complaint
                    + members.stream()
                            .map(member -> "\n    " + describe(member))
                            .collect(Collectors.joining()));
        }
    }

    /** A member's declaration and its place, as in {@code public int size() (Bag.java:20)}. */
    public String describe(Member member) {
        Class<?> owner = member.getDeclaringClass();
        String declaration = member instanceof Executable executable
                ? executable.toGenericString()
                : ((Field) member).toGenericString();
        if (!(member instanceof Constructor)) {
            declaration = declaration.replace(owner.getName() + "." + member.getName(), member.getName());
        }
        String place = syntax.declaration(owner, element -> declares(element, member))
                .map(Node::where)
                .or(() -> syntax.declaration(owner, null).map(node -> "implicit, " + node.where()))
                .map(where -> "  (" + where + ")")
                .orElse("");
        return Wording.simpleNames(declaration).replace('$', '.').replaceAll(",(?! )", ", ") + place;
    }

    /** A class's name and its place, as in {@code Bag (Bag.java:5)}. */
    public String describe(Class<?> type) {
        return Traces.name(type.getName())
                + syntax.declaration(type, null)
                        .map(node -> " (" + node.where() + ")")
                        .orElse("");
    }

    private boolean declares(Element element, Member member) {
        if (!element.getSimpleName().contentEquals(member instanceof Constructor ? "<init>" : member.getName())) {
            return false;
        }
        if (element instanceof ExecutableElement declared && member instanceof Executable executable) {
            List<String> written = declared.getParameters().stream()
                    .map(parameter -> syntax.types()
                            .erasure(parameter.asType())
                            .toString()
                            .replace("...", "[]"))
                    .toList();
            return written.equals(Arrays.stream(executable.getParameters())
                    .filter(parameter -> !parameter.isSynthetic())
                    .map(parameter -> parameter.getType().getCanonicalName())
                    .toList());
        }
        return element.getKind().isField() && member instanceof Field;
    }
}
