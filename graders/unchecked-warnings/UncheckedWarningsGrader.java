package grader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import kata.probe.Action;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Suppressions;
import uncheckedwarnings.Settings;

class UncheckedWarningsGrader extends Grader {
    private final Suppressions suppressions = new Suppressions(syntax);

    @Check("keeps-working")
    void returnsGoodSettings() {
        Map<String, Object> parsed = new LinkedHashMap<>();
        parsed.put("zones", List.of("west", "8", "east", "west"));
        parsed.put("quota", Map.of("free", 10, "paid", 5_000));
        parsed.put("admins", List.of());
        parsed.put("bursts", Map.of());
        expect.given("settings = new Settings(" + expect.show(parsed) + ")");
        Settings settings = new Settings(parsed);
        expect.returns("texts(\"zones\")", settings.texts("zones"), parsed.get("zones"));
        expect.returns("texts(\"admins\")", settings.texts("admins"), List.of());
        expect.returns("limits(\"quota\")", settings.limits("quota"), parsed.get("quota"));
        expect.returns("limits(\"bursts\")", settings.limits("bursts"), Map.of());
        expect.returns("names()", new ArrayList<>(settings.names()), List.of("admins", "bursts", "quota", "zones"));

        expect.given("asking derived(...) twice for each of two recipes, countZones and firstZone");
        List<String> runs = new ArrayList<>();
        Function<Settings, Integer> countZones = given -> {
            runs.add("countZones");
            return given.texts("zones").size();
        };
        Function<Settings, String> firstZone = given -> {
            runs.add("firstZone");
            return given.texts("zones").get(0);
        };
        for (int round = 0; round < 2; round++) {
            expect.returns("derived(countZones)", settings.derived(countZones), 4);
            expect.returns("derived(firstZone)", settings.derived(firstZone), "west");
        }
        expect.is("The list of recipes that ran", runs, List.of("countZones", "firstZone"));

        expect.given("asking derived(...) twice for a recipe, noProxy, whose result is null");
        runs.clear();
        Function<Settings, String> noProxy = given -> {
            runs.add("noProxy");
            return null;
        };
        for (int round = 0; round < 2; round++) {
            expect.returns("derived(noProxy)", settings.derived(noProxy), null);
        }
        expect.is("The list of recipes that ran", runs, List.of("noProxy"));
    }

    @Check("checks-lists")
    void refusesAnythingButStrings() {
        for (Object value : Arrays.asList(
                List.of("curl", 360, "wget"),
                List.of(true),
                List.of("curl", "wget", List.of("lynx")),
                Arrays.asList("curl", null),
                "curl",
                null)) {
            Settings settings = holding("agents", value);
            isRefused("texts", "agents", () -> settings.texts("agents"));
        }
    }

    @Check("checks-maps")
    void refusesAnythingButStringsToIntegers() {
        for (Object value : Arrays.asList(
                afterAGoodEntry("paid", "many"),
                afterAGoodEntry(404, 20),
                afterAGoodEntry("paid", 2.5),
                afterAGoodEntry("paid", "20"),
                afterAGoodEntry("paid", null),
                Collections.singletonMap(null, 20),
                List.of(10),
                null)) {
            Settings settings = holding("quota", value);
            isRefused("limits", "quota", () -> settings.limits("quota"));
        }
    }

    @Check("no-warnings")
    void compilesQuietly() {
        client.noWarnings("unchecked", "rawtypes");
    }

    @Check("narrow")
    void suppressesNoMoreThanItMust() {
        suppressions.narrow("unchecked");
        suppressions.none("rawtypes");
    }

    private Settings holding(String name, Object value) {
        Map<String, Object> parsed = new HashMap<>();
        if (value != null) {
            parsed.put(name, value);
        }
        expect.given("settings = new Settings(" + expect.show(parsed) + ")");
        return new Settings(parsed);
    }

    private void isRefused(String method, String name, Action reading) {
        String call = "settings." + method + "(" + expect.show(name) + ")";
        String message =
                expect.thrown(call, IllegalArgumentException.class, reading).getMessage();
        expect.that(
                message != null && message.contains(name),
                call + " was refused with the message " + expect.show(message) + ", which does not name the setting.");
    }

    private static Map<Object, Object> afterAGoodEntry(Object key, Object value) {
        Map<Object, Object> map = new LinkedHashMap<>();
        map.put("free", 10);
        map.put(key, value);
        return map;
    }
}
