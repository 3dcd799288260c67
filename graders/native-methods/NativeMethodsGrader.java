package grader;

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
