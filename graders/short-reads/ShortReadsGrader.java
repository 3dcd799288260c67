package grader;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.ReturnTree;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import kata.probe.Node;
import shortreads.Transfers;

class ShortReadsGrader extends Grader {
    private static final int MOST_HELD = 256 * 1024;
    private static final List<Integer> PIECES = List.of(1000, 3, 2, 1);

    @Check("copies-all")
    void copiesEveryByteAsItGoes() throws Exception {
        byte[] everyValue = new byte[600];
        for (int i = 0; i < everyValue.length; i++) {
            everyValue[i] = (byte) i;
        }
        for (byte[] bytes : List.of(bytes("41 42 43 44"), bytes("FF D8 00 80"), bytes(""), everyValue)) {
            for (int piece : PIECES) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                long count = Transfers.copy(connection(bytes, piece), out);
                areBytes("copy(in, out) wrote", out.toByteArray(), bytes);
                expect.returns("copy(in, out)", count, bytes.length);
            }
        }

        Connection large = connection(new byte[2 * MOST_HELD], 1500);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        large.onRead = () -> expect.that(
                large.position - out.size() <= MOST_HELD,
                "copy(in, out) has read over 256 KB that it has not yet written, and is asking for more.");
        expect.returns("copy(in, out)", Transfers.copy(large, out), 2 * MOST_HELD);
        expect.is("The number of bytes written", out.size(), 2 * MOST_HELD);

        // Copying 2 GB to show this would take a right answer too long, if it goes byte by byte.
        expect.given();
        List<Node<ExpressionTree>> counts = syntax.methods("shortreads.Transfers", "copy").stream()
                .flatMap(method -> method.find(ReturnTree.class).stream())
                .filter(exit -> exit.tree().getExpression() != null)
                .map(exit -> exit.child(exit.tree().getExpression()))
                .filter(count -> !(count.tree() instanceof LiteralTree))
                .toList();
        if (counts.stream().allMatch(count -> count.type().getKind() == TypeKind.INT)) {
            syntax.forbid(counts, "This count is an int, which overflows when an attachment reaches 2 GB:");
        }
    }

    @Check("exact-length")
    void readsJustWhatWasAskedFor() throws Exception {
        byte[] bytes = bytes("01 02 FF 04 05 06 07");
        for (int piece : PIECES) {
            for (int length : new int[] {5, 7, 0}) {
                Connection in = connection(bytes, piece);
                String call = "readExactly(in, " + length + ")";
                byte[] read = expect.succeeds(call, () -> Transfers.readExactly(in, length));
                areBytes(call + " returned", expect.notNull(call, read), Arrays.copyOf(bytes, length));
                expect.that(
                        in.position == length,
                        call + " took " + in.position + " bytes from the stream, so the next reader will miss some.");
            }
        }
        for (int piece : PIECES) {
            Connection in = connection(bytes, piece);
            expect.thrown("readExactly(in, 8)", EOFException.class, () -> Transfers.readExactly(in, 8));
        }
        Connection ended = connection(bytes(""), 1);
        expect.succeeds("readExactly(in, 0)", () -> Transfers.readExactly(ended, 0));
        expect.thrown("readExactly(in, 1)", EOFException.class, () -> Transfers.readExactly(ended, 1));

        byte[] large = new byte[20_000];
        new Random(1).nextBytes(large);
        areBytes("readExactly(in, 20000) returned", Transfers.readExactly(connection(large, 1500), 20_000), large);
    }

    @Check("whole-characters")
    void decodesAcrossPieces() throws Exception {
        for (String text : List.of("Grüße", "5 € 🎉", " a\r\nb\n\n", "")) {
            for (int piece : PIECES) {
                Connection in = connection(text.getBytes(StandardCharsets.UTF_8), piece);
                expect.returns("readText(in)", Transfers.readText(in), text);
            }
        }
        String euros = "€".repeat(30_000);
        String read = Transfers.readText(connection(euros.getBytes(StandardCharsets.UTF_8), 100_000));
        expect.that(euros.equals(read), "Those bytes are 30,000 euro signs, but readText(in) returned something else.");

        // No run can show this, since the checks' own default charset is UTF-8.
        expect.given();
        syntax.forbid(
                Stream.of(
                                syntax.calls("java.lang.String", "<init>"),
                                syntax.calls("java.io.InputStreamReader", "<init>"),
                                syntax.calls("java.util.Scanner", "<init>"),
                                syntax.calls("java.io.ByteArrayOutputStream", "toString"))
                        .flatMap(List::stream)
                        .filter(ShortReadsGrader::usesTheDefaultCharset)
                        .toList(),
                "This decodes with the machine's default charset, which need not be UTF-8:");
    }

    @Check("callers-streams")
    void neitherClosesNorHides() throws Exception {
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public void close() {
                throw new Evidence(expect.caller() + " closes the caller's output stream.");
            }
        };
        respectsTheCaller("copy(in, out)", in -> Transfers.copy(in, out));
        respectsTheCaller("readExactly(in, 2)", in -> Transfers.readExactly(in, 2));
        respectsTheCaller("readText(in)", in -> Transfers.readText(in));

        expect.given("making the output throw an IOException when it is written to");
        OutputStream full = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("disk full");
            }
        };
        expect.thrown(
                "copy(in, out)", IOException.class, () -> Transfers.copy(new Connection(bytes("41 42"), 2), full));
    }

    private static boolean usesTheDefaultCharset(Node<?> call) {
        ExecutableElement invoked = (ExecutableElement) call.element().orElseThrow();
        String parameters = invoked.getParameters().stream()
                .map(parameter -> parameter.asType().toString())
                .collect(Collectors.joining(","));
        return parameters.isEmpty()
                ? invoked.getSimpleName().contentEquals("toString")
                : Set.of("byte[]", "byte[],int,int", "java.io.InputStream").contains(parameters);
    }

    private void respectsTheCaller(String call, Helper helper) throws Exception {
        expect.given(call);
        Connection good = new Connection(bytes("41 42"), 2);
        helper.use(good);
        expect.that(good.closedAt.isEmpty(), good.closedAt + " closes the caller's input stream.");

        expect.given("making the connection throw an IOException when it is read");
        IOException reset = new IOException("connection reset");
        Connection broken = new Connection(bytes("41 42"), 1);
        broken.failure = reset;
        Throwable thrown = expect.thrown(call, IOException.class, () -> helper.use(broken));
        expect.that(
                reset.equals(thrown) || reset.equals(thrown.getCause()),
                call + " hid that failure, and threw " + expect.describe(thrown));
    }

    private Connection connection(byte[] bytes, int piece) {
        expect.given("in = a stream of " + hex(bytes) + (piece < bytes.length ? ", " + piece + " at a time" : ""));
        return new Connection(bytes, piece);
    }

    private void areBytes(String what, byte[] actual, byte[] expected) {
        int at = Arrays.mismatch(actual, expected);
        expect.that(
                at < 0,
                () -> what + " " + hex(actual) + ", but the right result is " + hex(expected)
                        + (expected.length > 12 ? ". They differ from index " + at + "." : "."));
    }

    private static byte[] bytes(String hex) {
        return HexFormat.ofDelimiter(" ").parseHex(hex);
    }

    private static String hex(byte[] bytes) {
        return bytes.length == 0 || bytes.length > 12
                ? bytes.length + " bytes"
                : "[" + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes) + "]";
    }

    private interface Helper {
        void use(InputStream in) throws Exception;
    }

    /** Delivers so many bytes at a time, and never admits to having any available. */
    private final class Connection extends InputStream {
        private final byte[] bytes;
        private final int piece;
        private int position;
        private int ends;
        private String closedAt = "";
        private IOException failure;
        private Runnable onRead = () -> {};

        Connection(byte[] bytes, int piece) {
            this.bytes = bytes;
            this.piece = piece;
        }

        @Override
        public int read() throws IOException {
            return hasMore() ? bytes[position++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            Objects.checkFromIndexSize(offset, length, target.length);
            if (length == 0) {
                return 0;
            }
            if (!hasMore()) {
                return -1;
            }
            int count = Math.min(Math.min(length, piece), bytes.length - position);
            System.arraycopy(bytes, position, target, offset, count);
            position += count;
            return count;
        }

        @Override
        public void close() {
            closedAt = expect.caller();
        }

        private boolean hasMore() throws IOException {
            if (failure != null) {
                throw failure;
            }
            onRead.run();
            if (position == bytes.length && ++ends > 100) {
                throw new Evidence(expect.caller() + " goes on reading, though the stream has returned -1 many times.");
            }
            return position < bytes.length;
        }
    }
}
