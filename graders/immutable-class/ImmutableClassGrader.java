package grader;

import immutableclass.Route;
import immutableclass.Stop;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import kata.probe.Check;
import kata.probe.Grader;

class ImmutableClassGrader extends Grader {
    private static final String START = "route = a Route of Depot 5, Market 10, Harbour 15, Market 20";
    private static final String STANDARD = "Depot 5, Market 10, Harbour 15, Market 20";

    @Check("operations")
    void returnsTheDescribedRoutes() {
        for (Operation operation : operations()) {
            expect.given(START, "result = route." + operation.call());
            Route result = operation.action().apply(new Route(standard()));
            shows("result", expect.notNull(operation.call(), result), operation.result());
        }
    }

    @Check("original-unchanged")
    void leavesTheOriginal() {
        for (Operation operation : operations()) {
            expect.given(START, "route." + operation.call());
            Route route = new Route(standard());
            expect.notNull(operation.call(), operation.action().apply(route));
            shows("route", route, STANDARD);
        }
        expect.given(START, "a = route.then(new Stop(\"Mill\", 1))", "b = route.then(new Stop(\"Farm\", 2))");
        Route route = new Route(standard());
        Route a = route.then(new Stop("Mill", 1));
        Route b = route.then(new Stop("Farm", 2));
        shows("a", a, STANDARD + ", Mill 1");
        shows("b", b, STANDARD + ", Farm 2");
    }

    @Check("own-list")
    void sharesNoList() {
        expect.given("list = " + STANDARD, "route = new Route(list)", "list.remove(0)");
        List<Stop> list = standard();
        Route route = new Route(list);
        list.remove(0);
        shows("route", route, STANDARD);

        for (Operation operation : withIdentity()) {
            Route result = operation.action().apply(new Route(standard()));
            expect.given(START, operation.assignment(), "result.stops().set(0, new Stop(\"Mill\", 1))");
            expect.attempt(() -> result.stops().set(0, new Stop("Mill", 1)));
            shows("result", result, operation.result());
            expect.given(START, operation.assignment(), "result.stops().clear()");
            expect.attempt(() -> result.stops().clear());
            shows("result", result, operation.result());
        }
    }

    @Check("own-stops")
    void sharesNoMutableStop() {
        for (Member member : shape.members(Stop.class)) {
            if (Modifier.isPrivate(member.getModifiers()) || Modifier.isStatic(member.getModifiers())) {
                continue;
            }
            if (member instanceof Field field && !Modifier.isFinal(field.getModifiers())) {
                field.setAccessible(true);
                Object value = another(field.getType());
                survives(
                        field.getName() + " = " + expect.show(value),
                        stop -> expect.attempt(() -> field.set(stop, value)));
            } else if (member instanceof Method method) {
                method.setAccessible(true);
                Object[] values = Arrays.stream(method.getParameterTypes())
                        .map(type -> another(type))
                        .toArray();
                String arguments = Arrays.stream(values).map(expect::show).collect(Collectors.joining(", "));
                survives(
                        method.getName() + "(" + arguments + ")",
                        stop -> expect.attempt(() -> method.invoke(stop, values)));
            }
        }
    }

    @Check("closed")
    void isClosedToChange() {
        shape.notExtensible(Route.class);
        shape.notExtensible(Stop.class);
        shape.finalFields(Route.class);
        shape.privateFields(Route.class);
    }

    private void survives(String code, Consumer<Stop> change) {
        expect.given("list = " + STANDARD, "route = new Route(list)", "list.get(0)." + code);
        List<Stop> list = standard();
        Route route = new Route(list);
        change.accept(list.get(0));
        shows("route", route, STANDARD);

        expect.given(START, "mill = new Stop(\"Mill\", 1)", "result = route.then(mill)", "mill." + code);
        Stop mill = new Stop("Mill", 1);
        Route longer = route.then(mill);
        change.accept(mill);
        shows("result", longer, STANDARD + ", Mill 1");

        for (Operation operation : withIdentity()) {
            expect.given(START, operation.assignment());
            Route original = new Route(standard());
            Route result = operation.action().apply(original);
            shows("route", original, STANDARD);
            expect.then("for each stop in result.stops(): stop." + code);
            result.stops().forEach(change);
            shows("result", result, operation.result());
            shows("route", original, STANDARD);
        }
    }

    private void shows(String name, Route route, String stops) {
        String actual = route.stops().stream()
                .map(stop -> stop.place() + " " + stop.minutes())
                .collect(Collectors.joining(", "));
        expect.that(actual.equals(stops), name + " has the stops\n    " + actual + "\nbut should have\n    " + stops);
        int minutes = Arrays.stream(stops.split("\\D+"))
                .filter(number -> !number.isEmpty())
                .mapToInt(Integer::parseInt)
                .sum();
        expect.returns(name + ".waitingMinutes()", route.waitingMinutes(), minutes);
    }

    private static Object another(Class<?> type) {
        return type == String.class ? "Farm" : 99;
    }

    private static List<Stop> standard() {
        return new ArrayList<>(
                List.of(new Stop("Depot", 5), new Stop("Market", 10), new Stop("Harbour", 15), new Stop("Market", 20)));
    }

    private static List<Operation> withIdentity() {
        List<Operation> all = new ArrayList<>(operations());
        all.add(0, new Operation("", route -> route, STANDARD));
        return all;
    }

    private static List<Operation> operations() {
        return List.of(
                new Operation(
                        "skipping(\"Market\")", route -> route.skipping(new String("Market")), "Depot 5, Harbour 15"),
                new Operation("skipping(\"Mill\")", route -> route.skipping("Mill"), STANDARD),
                new Operation(
                        "then(new Stop(\"Mill\", 1))", route -> route.then(new Stop("Mill", 1)), STANDARD + ", Mill 1"),
                new Operation(
                        "delayedAt(\"Market\", 3)",
                        route -> route.delayedAt(new String("Market"), 3),
                        "Depot 5, Market 13, Harbour 15, Market 23"),
                new Operation("reversed()", Route::reversed, "Market 20, Harbour 15, Market 10, Depot 5"),
                new Operation(
                        "skipping(\"Depot\").reversed().then(new Stop(\"Mill\", 1)).delayedAt(\"Mill\", 2)",
                        route -> route.skipping("Depot")
                                .reversed()
                                .then(new Stop("Mill", 1))
                                .delayedAt("Mill", 2),
                        "Market 20, Harbour 15, Market 10, Mill 3"));
    }

    private record Operation(String call, UnaryOperator<Route> action, String result) {
        String assignment() {
            return call.isEmpty() ? "result = route" : "result = route." + call;
        }
    }
}
