package grader;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.VariableTree;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import kata.probe.Node;
import nativemethods.Journal;

class NativeMethodsGrader extends Grader {
    private static final byte[] DIGITS = "123456789".getBytes(StandardCharsets.US_ASCII);

    @Check("same-values")
    void computesTheSameChecksum() throws Exception {
        expect.given("data = the ASCII bytes of \"123456789\"");
        for (String call : List.of("checksum(data, 0, 9)", "A second checksum(data, 0, 9)")) {
            same(call, call(call, () -> Journal.checksum(DIGITS.clone(), 0, 9)), 0xE3069283L);
        }
        property.holds(80, draw -> {
            byte[] data = bytes(draw.list(0, 40, () -> draw.between(-128, 127)));
            int offset = draw.between(0, data.length);
            int length = draw.between(0, data.length - offset);
            expect.given("data = " + expect.show(data));
            String call = "checksum(data, " + offset + ", " + length + ")";
            same(call, call(call, () -> Journal.checksum(data, offset, length)), crc(data, offset, length));
        });
        expect.given();
        syntax.forbid(
                unguardedChecksums(),
                "All threads share this object without a lock, so two calls at once would mix up their bytes:");
        syntax.forbid(
                partlyLockedSteps(),
                "All threads share this checksum, and no lock is held through all of these steps. Another thread can"
                        + " use it between two of them:");
    }

    @Check("old-entries")
    void readsAndWritesTheOldLayout() {
        for (byte[] payload : List.of(DIGITS, new byte[0], new byte[] {-1, 0, 7})) {
            byte[] entry = ByteBuffer.allocate(payload.length + 4)
                    .put(payload)
                    .putInt((int) crc(payload, 0, payload.length))
                    .array();
            expect.given("payload = " + expect.show(payload), "entry = what the old broker wrote for that payload");
            expect.returns("isIntact(entry)", call("isIntact(entry)", () -> Journal.isIntact(entry)), true);
            expect.returns("seal(payload)", call("seal(payload)", () -> Journal.seal(payload)), entry);
            for (int i = 0; i < entry.length; i++) {
                byte[] damaged = entry.clone();
                damaged[i] ^= 1;
                expect.given("flipping one bit in byte " + i + " of a good entry of " + entry.length + " bytes");
                expect.returns("isIntact(entry)", Journal.isIntact(damaged), false);
            }
        }
        expect.given();
        expect.returns("isIntact(new byte[3])", Journal.isIntact(new byte[3]), false);
    }

    @Check("checks-range")
    void refusesABadRange() {
        for (int[] range : new int[][] {{2, 3}, {-1, 2}, {2, -1}, {5, 0}, {1, Integer.MAX_VALUE}}) {
            expect.thrown(
                    "checksum(new byte[4], " + range[0] + ", " + range[1] + ")",
                    IndexOutOfBoundsException.class,
                    () -> Journal.checksum(new byte[4], range[0], range[1]));
        }
    }

    @Check("pure-java")
    void needsNoNativeCode() {
        shape.forbid(
                shape.types().stream()
                        .flatMap(type -> shape.members(type).stream())
                        .filter(member -> member instanceof Method && Modifier.isNative(member.getModifiers()))
                        .toList(),
                "These methods still need native code:");
        List<Node<?>> loads = new ArrayList<>(syntax.calls("java.lang.System", "load", "loadLibrary"));
        loads.addAll(syntax.calls("java.lang.Runtime", "load", "loadLibrary"));
        syntax.forbid(loads, "These lines still load a native library:");
    }

    /** No run can force this race, as a checksum calls nothing of ours. Any lock is taken to be the right one. */
    private List<Node<VariableTree>> unguardedChecksums() {
        boolean locks = !syntax.find(SynchronizedTree.class).isEmpty()
                || !syntax.calls("java.util.concurrent.locks.Lock", "unlock").isEmpty()
                || syntax.find(MethodTree.class).stream()
                        .anyMatch(method -> has(method, javax.lang.model.element.Modifier.SYNCHRONIZED));
        return syntax.find(VariableTree.class).stream()
                .filter(field -> !locks
                        && has(field, javax.lang.model.element.Modifier.STATIC)
                        && field.isA("java.util.zip.Checksum"))
                .toList();
    }

    /** The steps on a shared checksum, if some stretch under a lock takes a few of them, and none takes them all. */
    private List<Node<MemberSelectTree>> partlyLockedSteps() {
        List<Node<MemberSelectTree>> steps = syntax.find(MemberSelectTree.class).stream()
                .filter(step -> step.refersTo("java.util.zip.Checksum", "reset", "update", "getValue")
                        && isShared(step.child(step.tree().getExpression())))
                .toList();
        List<List<Node<ExpressionTree>>> stretches = lockedStretches();
        boolean some = stretches.stream().flatMap(List::stream).anyMatch(steps::contains);
        boolean all = stretches.stream().anyMatch(stretch -> steps.stream().allMatch(step -> takes(stretch, step)));
        // A lambda may be run under any lock.
        boolean unknown = syntax.find(LambdaExpressionTree.class).stream()
                .flatMap(lambda -> withHelpers(lambda.find(ExpressionTree.class)).stream())
                .anyMatch(steps::contains);
        return some && !all && !unknown ? steps : List.of();
    }

    private static boolean takes(List<Node<ExpressionTree>> stretch, Node<MemberSelectTree> step) {
        String name = step.tree().getIdentifier().toString();
        return stretch.stream().anyMatch(code -> code.refersTo("java.util.zip.Checksum", name));
    }

    /** Whether this names a static final field, or a variable that starts out as one. */
    private boolean isShared(Node<?> name) {
        return isStaticFinal(name)
                || syntax.find(VariableTree.class).stream()
                        .anyMatch(variable -> variable.element().equals(name.element())
                                && variable.tree().getInitializer() != null
                                && isStaticFinal(variable.child(variable.tree().getInitializer())));
    }

    private static boolean isStaticFinal(Node<?> name) {
        return name.element().filter(named -> named.getKind().isField()).isPresent()
                && has(name, javax.lang.model.element.Modifier.STATIC)
                && has(name, javax.lang.model.element.Modifier.FINAL);
    }

    /** Each synchronized block or method, and from lock() to unlock(), with the methods that it calls. */
    private List<List<Node<ExpressionTree>>> lockedStretches() {
        List<List<Node<ExpressionTree>>> stretches = new ArrayList<>();
        syntax.find(SynchronizedTree.class).forEach(block -> stretches.add(block.find(ExpressionTree.class)));
        for (Node<MethodTree> method : syntax.find(MethodTree.class)) {
            List<Node<ExpressionTree>> code = method.find(ExpressionTree.class);
            if (has(method, javax.lang.model.element.Modifier.SYNCHRONIZED)) {
                stretches.add(code);
            }
            int start = 0;
            for (int i = code.size() - 1; i >= 0; i--) {
                if (code.get(i).refersTo("java.util.concurrent.locks.Lock", "lock")) {
                    start = i;
                }
            }
            for (int end = start; end < code.size(); end++) {
                if (code.get(end).refersTo("java.util.concurrent.locks.Lock", "unlock")) {
                    stretches.add(code.subList(start, end));
                }
            }
        }
        return stretches.stream().map(this::withHelpers).toList();
    }

    private List<Node<ExpressionTree>> withHelpers(List<Node<ExpressionTree>> code) {
        List<Node<MethodTree>> called = syntax.find(MethodTree.class).stream()
                .filter(method -> code.stream().anyMatch(use -> use.element().equals(method.element())))
                .toList();
        return Stream.concat(
                        code.stream(),
                        syntax.withHelpers(called).stream()
                                .flatMap(helper -> helper.find(ExpressionTree.class).stream()))
                .toList();
    }

    private static boolean has(Node<?> declaration, javax.lang.model.element.Modifier modifier) {
        return declaration
                .element()
                .filter(element -> element.getModifiers().contains(modifier))
                .isPresent();
    }

    /** Words the failure to find native code, whose own message lists the folders of this machine. */
    private <T> T call(String call, Callable<T> action) {
        List<T> result = new ArrayList<>();
        expect.attempt(() -> result.add(action.call())).ifPresent(thrown -> {
            throw new Evidence(
                    thrown instanceof UnsatisfiedLinkError || thrown.getCause() instanceof UnsatisfiedLinkError
                            ? call + " failed, because it needs the native library, and this machine has none."
                            : call + " threw " + expect.describe(thrown));
        });
        return result.get(0);
    }

    private void same(String call, long actual, long expected) {
        expect.that(
                actual == expected,
                () -> "%s returned 0x%08X, but the library returned 0x%08X.".formatted(call, actual, expected));
    }

    private static long crc(byte[] data, int offset, int length) {
        Checksum crc = new CRC32C();
        crc.update(data, offset, length);
        return crc.getValue();
    }

    private static byte[] bytes(List<Integer> values) {
        ByteBuffer bytes = ByteBuffer.allocate(values.size());
        values.forEach(value -> bytes.put(value.byteValue()));
        return bytes.array();
    }
}
