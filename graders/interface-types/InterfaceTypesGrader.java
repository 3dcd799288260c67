package grader;

import interfacetypes.FormFilter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Grader;

class InterfaceTypesGrader extends Grader {
    private static final List<String> FORM = List.of("name", "street", "zip", "city", "email", "phone", "birthday");

    @Check("accepts-any")
    void takesAnyListAndMap() throws Exception {
        Object results = client.run("""
                List<String> fields = List.of("name", "email");
                Map<String, String> request = Map.of("email", "a", "admin", "b");
                FormFilter filter = new FormFilter(fields);
                Map<String, String> accepted = filter.accepted(request);
                return List.of(accepted, filter.rejected(request));
                """);
        expect.is("The result", results, List.of(Map.of("email", "a"), Set.of("admin")));
    }

    @Check("no-classes-declared")
    void declaresOnlyInterfaces() {
        shape.forbid(
                shape.types().stream()
                        .flatMap(type -> shape.members(type).stream())
                        .filter(member -> declaredTypes(member).anyMatch(InterfaceTypesGrader::isCollectionClass))
                        .toList(),
                "These are declared with a collection or map class:");
    }

    @Check("keeps-order")
    void followsTheForm() {
        expect.given("fields = " + expect.show(FORM), "filter = new FormFilter(fields)");
        var fields = new ArrayList<>(FORM);
        FormFilter filter = new FormFilter(fields);
        acceptsInOrder(filter);
        expect.then("fields.clear()");
        fields.clear();
        acceptsInOrder(filter);
    }

    @Check("stays-sorted")
    void sortsTheRejectedNames() {
        var request = request("role", "name", "admin", "price", "zip", "id");
        expect.given("filter = a filter for " + expect.show(FORM), "request = " + expect.show(request));
        expect.returns(
                "filter.rejected(request)",
                List.copyOf(new FormFilter(new ArrayList<>(FORM)).rejected(request)),
                List.of("admin", "id", "price", "role"));

        var nearMisses = request("name", "Name", "admin", "ADMIN");
        expect.given("filter = a filter for " + expect.show(FORM), "request = " + expect.show(nearMisses));
        expect.is(
                "filter.rejected(request), with capitals sorted first,",
                new FormFilter(new ArrayList<>(FORM))
                        .rejected(nearMisses).stream().sorted().toList(),
                List.of("ADMIN", "Name", "admin"));
        expect.given();
        client.compiles("""
                FormFilter filter = new FormFilter(new ArrayList<String>());
                String first = filter.rejected(new HashMap<String, String>()).first();
                """);
    }

    private void acceptsInOrder(FormFilter filter) {
        var request = request("zip", "birthday", "admin", "email", "name", "street", "city");
        var before = Map.copyOf(request);
        expect.then("request = " + expect.show(request));
        Map<String, String> accepted = filter.accepted(request);
        List<String> order = FORM.stream().filter(before::containsKey).toList();
        expect.is("The order of the keys in filter.accepted(request)", List.copyOf(accepted.keySet()), order);
        expect.returns("filter.accepted(request)", accepted, request(order.toArray(String[]::new)));
        expect.is("Afterwards, request", request, before);
    }

    /** A class that the starter accepts too. */
    @SuppressWarnings("NonApiType")
    private static LinkedHashMap<String, String> request(String... names) {
        var request = new LinkedHashMap<String, String>();
        for (String name : names) {
            request.put(name, name.substring(0, 1));
        }
        return request;
    }

    private static Stream<Class<?>> declaredTypes(Member member) {
        if (member instanceof Field field) {
            return Stream.of(field.getType());
        }
        Stream<Class<?>> parameters = Stream.of(((Executable) member).getParameterTypes());
        return member instanceof Method method
                ? Stream.concat(parameters, Stream.of(method.getReturnType()))
                : parameters;
    }

    private static boolean isCollectionClass(Class<?> type) {
        return !type.isInterface() && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type));
    }
}
