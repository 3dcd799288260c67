package grader;

import enumsingleton.FeatureFlags;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import kata.probe.Check;
import kata.probe.Grader;

class EnumSingletonGrader extends Grader {
    @Check("switches")
    void switchesEachFeatureForEveryone() {
        var flags = expect.notNull("getInstance()", FeatureFlags.getInstance());
        expect.same("A second getInstance()", FeatureFlags.getInstance(), flags);
        expect.returns("At the start, isEnabled(\"search\")", flags.isEnabled("search"), false);

        expect.given("enable(\"search\")", "enable(\"checkout\")", "enable(\"checkout\")", "disable(\"checkout\")");
        flags.enable("search");
        flags.enable("checkout");
        flags.enable("checkout");
        flags.disable("checkout");
        isSetTo("search", true);
        isSetTo("checkout", false);
    }

    @Check("survives-saving")
    @SuppressWarnings("ReferenceEquality") // Identity is the point.
    void loadsAsTheOneInstance() {
        FeatureFlags flags = FeatureFlags.getInstance();
        FeatureFlags loaded = serial.roundTrip(FeatureFlags.class, flags);
        expect.given("saving FeatureFlags.getInstance() with ObjectOutputStream, and loading it again");
        expect.that(loaded == flags, "The loaded object is a second FeatureFlags, not the one that was saved.");
        expect.same("getInstance()", FeatureFlags.getInstance(), flags);
    }

    @Check("loading-changes-nothing")
    void ignoresSavedSwitches() {
        expect.given("enable(\"checkout\")");
        var flags = FeatureFlags.getInstance();
        flags.enable("checkout");
        byte[] saved = expect.succeeds("Saving the flags", () -> serial.write(flags));
        expect.then("the flags are saved");
        expect.then("disable(\"checkout\"), enable(\"search\")");
        flags.disable("checkout");
        flags.enable("search");
        expect.succeeds("Loading the flags", () -> serial.read(saved));
        expect.then("the saved flags are loaded");
        isSetTo("checkout", false);
        isSetTo("search", true);
    }

    @Check("survives-reflection")
    void cannotBeConstructedAgain() {
        Set<Object> instances = Collections.newSetFromMap(new IdentityHashMap<>());
        for (String moment : List.of("before", "after")) {
            expect.given("setAccessible(true) and newInstance(...), " + moment + " the first getInstance()");
            for (Constructor<?> constructor : constructors()) {
                Object[] arguments = Arrays.stream(constructor.getParameterTypes())
                        .map(type -> Array.get(Array.newInstance(type, 1), 0))
                        .toArray();
                constructor.setAccessible(true);
                expect.attempt(() -> instances.add(constructor.newInstance(arguments)));
            }
            instances.add(FeatureFlags.getInstance());
            if (instances.size() > 1) {
                shape.forbid(constructors(), "There are now two instances of FeatureFlags. Reflection called:");
            }
        }
        expect.given();
        Object[] constants = FeatureFlags.class.getEnumConstants();
        expect.that(
                constants == null || constants.length == 1,
                () -> "Each enum constant is an instance, and FeatureFlags has " + expect.show(constants) + ".");
    }

    private List<Constructor<?>> constructors() {
        return shape.types().stream()
                .filter(FeatureFlags.class::isAssignableFrom)
                .flatMap(type -> Arrays.stream(type.getDeclaredConstructors()))
                .toList();
    }

    private void isSetTo(String feature, boolean enabled) {
        expect.returns(
                "getInstance().isEnabled(\"" + feature + "\")",
                FeatureFlags.getInstance().isEnabled(feature),
                enabled);
    }
}
