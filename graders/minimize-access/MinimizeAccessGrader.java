package grader;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Node;
import minimizeaccess.UploadPolicy;

class MinimizeAccessGrader extends Grader {
    private static final List<String> TYPES = List.of("png", "jpg", "pdf", "txt");

    @Check("accepts")
    void acceptsWhatItDid() throws Exception {
        UploadPolicy small = new UploadPolicy(100);
        expect.is("UploadPolicy.DEFAULT_MAX_BYTES", UploadPolicy.DEFAULT_MAX_BYTES, 5_000_000);
        expect.that(
                Modifier.isFinal(
                        UploadPolicy.class.getField("DEFAULT_MAX_BYTES").getModifiers()),
                "Any plug-in can now assign to UploadPolicy.DEFAULT_MAX_BYTES, and so change what is accepted.");
        expect.given("policy = new UploadPolicy(100)");
        for (String name : List.of("a.png", "a.jpg", "a.pdf", "a.txt", "A.PDF", "a.exe.txt")) {
            answers(small, name, 50, true);
        }
        for (String name : List.of("a.exe", "a.pdf.exe", "pdf", "a.", "a.xpdf", "")) {
            answers(small, name, 50, false);
        }
        for (long bytes : new long[] {-1, 0, 1, 100, 101}) {
            answers(small, "a.png", bytes, bytes == 1 || bytes == 100);
        }
        expect.given("policy = new UploadPolicy(200)");
        answers(new UploadPolicy(200), "a.png", 150, true);
    }

    @Check("fixed-types")
    void letsNobodyChangeTheTypes() {
        expect.returns("UploadPolicy.allowedTypes()", UploadPolicy.allowedTypes(), TYPES);
        survives("set(3, \"exe\")", types -> types.set(3, "exe"));
        survives("add(\"exe\")", types -> types.add("exe"));
        survives("clear()", List::clear);
    }

    @Check("only-the-api")
    void showsOnlyWhatItPromises() {
        List<String> open = new ArrayList<>();
        for (Class<?> type : shape.types()) {
            if (type != UploadPolicy.class
                    && isVisible(type)
                    && !shape.members(type).isEmpty()
                    && !isScratch(type)) {
                open.add("the type " + shape.describe(type));
            }
            if (type.isAssignableFrom(UploadPolicy.class)) {
                shape.members(type).stream()
                        .filter(member -> shape.isOpen(member) && !isPromised(member))
                        .forEach(member -> open.add(shape.describe(member)));
            }
        }
        expect.that(
                open.isEmpty(),
                "These are not in the promised API, but are open to other packages:\n    "
                        + String.join("\n    ", open));
    }

    @Check("least-access")
    void keepsPrivateWhatNobodyElseUses() {
        List<Member> tooOpen = new ArrayList<>();
        for (Class<?> type : shape.types()) {
            if (type.getEnclosingClass() == null && !type.isInterface() && !type.isEnum() && !type.isRecord()) {
                shape.members(type).stream()
                        .filter(member -> member instanceof Field || member instanceof Method)
                        .filter(member -> !Modifier.isPrivate(member.getModifiers()) && !isPromised(member))
                        .filter(member -> !overrides(member) && !isUsedElsewhere(member))
                        .forEach(tooOpen::add);
            }
        }
        shape.forbid(tooOpen, "No other class uses these, but they are not private:");
    }

    private void answers(UploadPolicy policy, String name, long bytes, boolean accepted) {
        expect.returns("policy.accepts(\"" + name + "\", " + bytes + ")", policy.accepts(name, bytes), accepted);
    }

    private void survives(String call, Consumer<List<String>> change) {
        expect.given("UploadPolicy.allowedTypes()." + call);
        expect.attempt(() -> change.accept(UploadPolicy.allowedTypes()));
        expect.returns("UploadPolicy.allowedTypes()", UploadPolicy.allowedTypes(), TYPES);
        expect.then("policy = new UploadPolicy(100)");
        answers(new UploadPolicy(100), "a.exe", 50, false);
        answers(new UploadPolicy(100), "a.txt", 50, true);
    }

    private static boolean isVisible(Class<?> type) {
        return (Modifier.isPublic(type.getModifiers()) || Modifier.isProtected(type.getModifiers()))
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    /** A class with a main method and a constructor, in which the learner tries things out. */
    private boolean isScratch(Class<?> type) {
        return shape.members(type).size() == 1
                && Arrays.stream(type.getDeclaredMethods())
                        .anyMatch(method -> method.getName().equals("main"));
    }

    private static boolean isPromised(Member member) {
        if (!member.getDeclaringClass().isAssignableFrom(UploadPolicy.class)) {
            return false;
        }
        if (member instanceof Executable code) {
            String name = member instanceof Method ? member.getName() : "new";
            return List.of(
                            "new[long]",
                            "accepts[class java.lang.String, long]",
                            "allowedTypes[]",
                            "toString[]",
                            "hashCode[]",
                            "equals[class java.lang.Object]")
                    .contains(name + Arrays.toString(code.getParameterTypes()));
        }
        return member.getName().equals("DEFAULT_MAX_BYTES");
    }

    private static boolean overrides(Member member) {
        Class<?> owner = member.getDeclaringClass();
        return member instanceof Method
                && Stream.concat(Stream.of(owner.getSuperclass()), Arrays.stream(owner.getInterfaces()))
                        .flatMap(parent -> Stream.of(parent.getMethods(), parent.getDeclaredMethods()))
                        .flatMap(Arrays::stream)
                        .anyMatch(method -> method.getName().equals(member.getName()));
    }

    private boolean isUsedElsewhere(Member member) {
        Node<ClassTree> owner = syntax.type(member.getDeclaringClass().getName());
        Set<Node<ExpressionTree>> inside = new HashSet<>(owner.find(ExpressionTree.class));
        return owner.element().orElseThrow().getEnclosedElements().stream()
                .filter(element -> element.getSimpleName().contentEquals(member.getName()))
                .flatMap(element -> syntax.references(element).stream())
                .anyMatch(use -> !inside.contains(use));
    }
}
