package grader;

import com.sun.source.tree.MethodTree;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Sample;
import overrideannotation.Endpoint;
import overrideannotation.RetryPolicy;
import overrideannotation.WebhookPolicy;

class OverrideAnnotationGrader extends Grader {
    private static final List<String> URLS = List.of("a.test/in", "a.test/out", "b.test/in");
    private static final Set<String> LIBRARY = Set.of(
            "public maxAttempts[]",
            "public shouldRetry[class java.lang.Exception]",
            "public delaySeconds[int]",
            "public final schedule[class java.lang.Exception]");

    @Check("policy-applies")
    void schedulesAsTheWebhookPolicySays() {
        expect.given("policy = new WebhookPolicy()");
        for (Exception failure : List.of(new ConnectException(), new SocketTimeoutException(), new IOException())) {
            schedules(failure, List.of(10L, 20L, 40L, 80L));
        }
        for (Exception failure : List.of(new UnknownHostException(), new IllegalStateException(), new Exception())) {
            schedules(failure, List.of());
        }
    }

    @Check("endpoints-equal")
    void dropsDuplicateEndpoints() {
        List<Sample<Object>> samples = new ArrayList<>();
        for (String first : URLS) {
            for (String second : URLS) {
                expect.given("set = new HashSet<>()", "set.add(" + code(first) + ")", "set.add(" + code(second) + ")");
                Set<Object> set = new HashSet<>(List.of(endpoint(first), endpoint(second)));
                expect.returns("set.size()", set.size(), first.equals(second) ? 1 : 2);
                expect.given("Object a = " + code(first), "Object b = " + code(second));
                Object a = endpoint(first);
                expect.returns("a.equals(b)", a.equals(endpoint(second)), first.equals(second));
            }
            samples.add(new Sample<>(code(first), endpoint(first)));
        }
        expect.given();
        samples.add(new Sample<>("\"https://a.test/in\"", "https://a.test/in"));
        // Another host and path that spell the same URL: equals and hashCode must agree about them.
        expect.attempt(
                () -> samples.add(new Sample<>("new Endpoint(\"a.test/\", \"in\")", new Endpoint("a.test/", "in"))));
        contracts.equality(samples);
        contracts.hashing(samples);
    }

    @Check("annotated")
    void annotatesEveryOverride() {
        syntax.forbid(
                syntax.find(MethodTree.class).stream()
                        .filter(node -> node.element().orElse(null) instanceof ExecutableElement method
                                && method.getAnnotation(Override.class) == null
                                && overridesAbove(
                                        method, method.getEnclosingElement().asType()))
                        .toList(),
                "These methods override or implement another, but nothing has the compiler check that they do:");
    }

    @Check("order-and-url")
    void keepsOrderAndText() {
        for (String first : URLS) {
            expect.given("a = " + code(first));
            expect.returns("a.toString()", endpoint(first).toString(), "https://" + first);
            for (String second : URLS) {
                expect.given("a = " + code(first), "b = " + code(second));
                expect.is(
                        "The sign of a.compareTo(b)",
                        Integer.signum(endpoint(first).compareTo(endpoint(second))),
                        Integer.signum(first.compareTo(second)));
            }
        }
        expect.given("a = " + code("a.test/in"), "b = " + code("a.test.example/in"));
        expect.is(
                "The sign of a.compareTo(b)",
                Integer.signum(endpoint("a.test/in").compareTo(endpoint("a.test.example/in"))),
                -1);
    }

    @Check("library-unchanged")
    void leavesTheLibraryAlone() throws Exception {
        expect.returns(
                "new RetryPolicy().schedule(new Exception())",
                new RetryPolicy().schedule(new Exception()),
                List.of(0L, 0L));
        Object pauses = client.run("""
                RetryPolicy other = new RetryPolicy() {
                    @Override public int maxAttempts() { return 4; }
                    @Override public boolean shouldRetry(Exception e) { return true; }
                    @Override public long delaySeconds(int attempt) { return attempt; }
                };
                return other.schedule(new Exception());""");
        expect.returns("other.schedule(...)", pauses, List.of(1L, 2L, 3L));
        expect.given();
        shape.forbid(
                shape.members(RetryPolicy.class).stream()
                        .filter(member -> member instanceof Method method
                                && !Modifier.isPrivate(method.getModifiers())
                                && !LIBRARY.contains(signature(method)))
                        .toList(),
                "The library's RetryPolicy does not declare these in this way:");
    }

    private void schedules(Exception failure, List<Long> pauses) {
        expect.returns(
                "policy.schedule(new " + failure.getClass().getSimpleName() + "())",
                new WebhookPolicy().schedule(failure),
                pauses);
    }

    private boolean overridesAbove(ExecutableElement method, TypeMirror type) {
        TypeElement owner = (TypeElement) method.getEnclosingElement();
        for (TypeMirror parent : syntax.types().directSupertypes(type)) {
            List<ExecutableElement> inherited =
                    ElementFilter.methodsIn(syntax.types().asElement(parent).getEnclosedElements());
            if (inherited.stream().anyMatch(other -> syntax.elements().overrides(method, other, owner))
                    || overridesAbove(method, parent)) {
                return true;
            }
        }
        return false;
    }

    private static String signature(Method method) {
        return Modifier.toString(method.getModifiers()) + " " + method.getName()
                + Arrays.toString(method.getParameterTypes());
    }

    private static Endpoint endpoint(String url) {
        return new Endpoint(url.substring(0, url.indexOf('/')), url.substring(url.indexOf('/')));
    }

    private static String code(String url) {
        return "new Endpoint(\"" + url.replace("/", "\", \"/") + "\")";
    }
}
