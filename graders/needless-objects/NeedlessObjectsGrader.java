package grader;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SynchronizedTree;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import kata.probe.Actor;
import kata.probe.Check;
import kata.probe.Gate;
import kata.probe.Grader;
import kata.probe.Node;
import needlessobjects.LogFilter;

class NeedlessObjectsGrader extends Grader {
    private static final int LINES = 100;
    private static final String WANTED = "09:15:02 WARN [billing] retrying with token=abc123";
    private static final String UNWANTED = "09:15:03 INFO [search] index is ready, password=none";
    private static final List<String> SCRATCH_TYPES =
            List.of("java.util.regex.Matcher", "java.lang.StringBuilder", "java.lang.StringBuffer");

    @Check("same-answers")
    void answersAsBefore() {
        List<String> services = List.of("billing", "api.v2", "c++");
        List<LogFilter> filters = services.stream().map(LogFilter::new).toList();
        for (int i = 0; i < services.size(); i++) {
            String service = services.get(i);
            LogFilter filter = filters.get(i);
            expect.given(
                    "filters are made for " + expect.show(services), "filter = the one for " + expect.show(service));
            for (String other : List.of("billing", "api.v2", "c++", "billing2", "Billing", "apixv2", "c")) {
                accepts(filter, "09:15:02 WARN [" + other + "] slow", other.equals(service));
                accepts(filter, "23:59:59 ERROR [" + other + "] [" + service + "] is down", other.equals(service));
            }
            for (String head : List.of("09:15:02 INFO", "09:15:02 warn", "WARN", "ab:cd:ef WARN", "> 09:15:02 WARN")) {
                accepts(filter, head + " [" + service + "] slow", false);
            }
            accepts(filter, "09:15:02 WARN [" + service + "]", false);
            accepts(filter, "", false);
        }
        expect.given("filter = new LogFilter(\"billing\")");
        LogFilter filter = new LogFilter("billing");
        masks(filter, "no secrets here", "no secrets here");
        masks(filter, "token=abc password=x$1 ok", "token=*** password=*** ok");
        masks(filter, "GET /?API_KEY=k1&page=2&apikey=k2", "GET /?API_KEY=***&page=2&apikey=***");
        masks(filter, "api-key=k Token=t subtoken=7 token= x", "api-key=*** Token=*** subtoken=7 token= x");
    }

    @Check("cheap-accepts")
    void acceptsCheaply() throws Exception {
        costsAtMost(600, "accepts", LogFilter::accepts);
    }

    @Check("cheap-mask")
    void masksCheaply() throws Exception {
        costsAtMost(1_100, "mask", LogFilter::mask);
    }

    @Check("shared-by-threads")
    void keepsTwoThreadsApart() {
        LogFilter filter = new LogFilter("billing");
        overlap("accepts", filter::accepts, true, false);
        overlap("mask", filter::mask, WANTED.replace("abc123", "***"), UNWANTED.replace("none", "***"));
        guardsWhatItReuses("accepts");
        guardsWhatItReuses("mask");
    }

    /** No gate can hold up a method that first turns the line into a String, so this looks at what it uses. */
    private void guardsWhatItReuses(String method) {
        var code = syntax.withHelpers(syntax.methods("needlessobjects.LogFilter", method));
        if (code.stream().noneMatch(NeedlessObjectsGrader::takesTurns)) {
            expect.given();
            syntax.forbid(
                    code.stream()
                            .flatMap(body -> body.find(ExpressionTree.class).stream())
                            .filter(node -> SCRATCH_TYPES.stream().anyMatch(node::isA))
                            .filter(node -> node.element()
                                    .filter(NeedlessObjectsGrader::isSharedField)
                                    .isPresent())
                            .toList(),
                    "Two threads in " + method + " would work on one changeable object at the same time:");
        }
    }

    private static boolean isSharedField(Element element) {
        return element.getKind() == ElementKind.FIELD
                && (element.getModifiers().contains(Modifier.STATIC)
                        || element.getEnclosingElement().getSimpleName().contentEquals("LogFilter"));
    }

    private static boolean takesTurns(Node<MethodTree> method) {
        return method.tree().getModifiers().getFlags().contains(Modifier.SYNCHRONIZED)
                || !method.find(SynchronizedTree.class).isEmpty()
                || method.find(MethodInvocationTree.class).stream()
                        .flatMap(call -> call.element().stream())
                        .anyMatch(called -> called.getEnclosingElement() instanceof TypeElement owner
                                && owner.getQualifiedName().toString().startsWith("java.util.concurrent."));
    }

    private void overlap(String method, Function<CharSequence, Object> call, Object first, Object second) {
        expect.given("a = " + expect.show(WANTED), "b = " + expect.show(UNWANTED));
        Gate gate = threads.gate("a.charAt()");
        Actor<Object> a = threads.call("A", method + "(a)", () -> call.apply(new SlowLine(WANTED, gate)));
        Actor<Object> b = threads.call("B", method + "(b)", () -> call.apply(UNWANTED));
        gate.open();
        expect.returns(a.toString(), a.result(), first);
        expect.returns(b.toString(), b.result(), second);
    }

    private void costsAtMost(int budget, String method, BiConsumer<LogFilter, String> call) throws Exception {
        List<LogFilter> filters = List.of(new LogFilter("billing"), new LogFilter("search"));
        Iterator<String> lines = IntStream.range(0, 10 * LINES)
                .mapToObj(i -> "09:15:02 WARN [billing] job " + (1000 + i) + " was refused, token=abc123")
                .toList()
                .iterator();
        expect.given("sending different lines to two filters in turn");
        long bytes = memory.bytes(() -> {
            for (int i = 0; i < LINES; i++) {
                call.accept(filters.get(i % 2), lines.next());
            }
        });
        expect.that(
                bytes / LINES <= budget,
                "Each call of %s allocates about %,d bytes. The limit is %,d."
                        .formatted(method, bytes / LINES, budget));
    }

    private void accepts(LogFilter filter, String line, boolean expected) {
        expect.returns("filter.accepts(" + expect.show(line) + ")", filter.accepts(line), expected);
    }

    private void masks(LogFilter filter, String line, String expected) {
        expect.returns("filter.mask(" + expect.show(line) + ")", filter.mask(line), expected);
    }

    /** A line whose reader is held up at the first character. */
    private record SlowLine(String text, Gate gate) implements CharSequence {
        @Override
        public char charAt(int index) {
            gate.pass();
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
