package grader;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import kata.probe.Check;
import kata.probe.Evidence;
import kata.probe.Grader;
import kata.probe.Node;
import lessreflection.Importer;
import lessreflection.LineHook;

class LessReflectionGrader extends Grader {
    private static final IOException MALFORMED = new IOException("no amount");
    private static final RuntimeException BUG = new ArithmeticException("/ by zero");
    private static final Error BROKEN = new Error("broken plug-in");
    private static final AtomicInteger LOOKALIKES = new AtomicInteger();

    @Check("runs-hooks")
    void runsHooksInOrder() throws Exception {
        Importer importer = new Importer();
        expect.returns("With no hook, process(\"rent\")", importer.process("rent"), "rent");

        expect.given(
                "install(a hook that numbers the lines that it sees)",
                "install(a hook that wants lines that start with 2, and upper-cases them)");
        importer.install(Numbering.class);
        importer.install(Shouting.class);
        for (String result : List.of("1 rent", "2 RENT", "3 rent")) {
            expect.returns("process(\"rent\")", importer.process("rent"), result);
            expect.then("process(\"rent\")");
        }
    }

    @Check("own-exceptions")
    @SuppressWarnings("ReferenceEquality")
    void letsExceptionsThrough() {
        Importer importer = new Importer();
        importer.install(Failing.class);
        new TreeMap<>(Map.of("a", MALFORMED, "b", BUG, "c", BROKEN, "d", BUG)).forEach((line, failure) -> {
            expect.given("installing a hook whose " + (line.equals("d") ? "wants" : "rewrite") + " throws "
                    + expect.show(failure));
            Throwable thrown = expect.attempt(() -> importer.process(line))
                    .orElseThrow(() -> new Evidence("process threw nothing."));
            expect.that(
                    thrown == failure,
                    () -> "process should have thrown that very exception, but threw " + expect.describe(thrown));
        });
    }

    @Check("refuses-early")
    void refusesWhatIsNoHook() throws Exception {
        Importer importer = new Importer();
        refuses(importer, "StringBuilder.class", StringBuilder.class);
        refuses(importer, "a class with the right method names that is no LineHook", Lookalike.class);
        expect.that(LOOKALIKES.get() == 0, "install ran the constructor of a class that is not a LineHook.");
        refuses(importer, "LineHook.class", LineHook.class);
        refuses(importer, "a hook whose only constructor takes a String", Demanding.class);

        expect.given("a hook's constructor throws " + expect.show(MALFORMED));
        Throwable cause = refuses(importer, "that hook", Unborn.class).getCause();
        expect.is("The cause of the exception from install", cause, MALFORMED);

        expect.given("install has refused five classes");
        expect.returns("process(\"rent\")", importer.process("rent"), "rent");
    }

    @Check("no-calls-by-name")
    void callsHooksDirectly() {
        List<Node<?>> calls = new ArrayList<>(syntax.calls("java.lang.reflect.Method", "invoke"));
        calls.addAll(
                syntax.calls("java.lang.Class", "getMethod", "getMethods", "getDeclaredMethod", "getDeclaredMethods"));
        calls.addAll(syntax.calls("java.lang.invoke.MethodHandles.Lookup", "findVirtual", "bind", "unreflect"));
        syntax.forbid(calls, "These lines look up or call a method reflectively:");
    }

    private IllegalArgumentException refuses(Importer importer, String what, Class<?> type) {
        return expect.thrown("install(" + what + ")", IllegalArgumentException.class, () -> importer.install(type));
    }

    public static final class Numbering implements LineHook {
        private int seen;

        @Override
        public String rewrite(String line) {
            return ++seen + " " + line;
        }
    }

    public static final class Shouting implements LineHook {
        @Override
        public boolean wants(String line) {
            return line.startsWith("2");
        }

        @Override
        public String rewrite(String line) {
            return line.toUpperCase(Locale.ROOT);
        }
    }

    public static final class Failing implements LineHook {
        @Override
        public boolean wants(String line) {
            if (line.equals("d")) {
                throw BUG;
            }
            return true;
        }

        @Override
        public String rewrite(String line) throws IOException {
            switch (line) {
                case "a" -> throw MALFORMED;
                case "b" -> throw BUG;
                default -> throw BROKEN;
            }
        }
    }

    public static final class Lookalike {
        public Lookalike() {
            LOOKALIKES.incrementAndGet();
        }

        public boolean wants(String line) {
            return true;
        }

        public String rewrite(String line) {
            return line;
        }
    }

    public record Demanding(String bank) implements LineHook {
        @Override
        public String rewrite(String line) {
            return bank + line;
        }
    }

    public static final class Unborn implements LineHook {
        public Unborn() throws IOException {
            throw MALFORMED;
        }

        @Override
        public String rewrite(String line) {
            return line;
        }
    }
}
