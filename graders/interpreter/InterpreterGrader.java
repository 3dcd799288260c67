package grader;

import interpreter.Rule;
import interpreter.Rules;
import interpreter.Sensors;
import interpreter.SprayAdvisor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Draw;
import kata.probe.Grader;

class InterpreterGrader extends Grader {
    private static final List<String> NAMES = List.of("wind", "rain", "heat");

    @Check("advisor")
    void keepsTheUsualRule() {
        SprayAdvisor advisor = new SprayAdvisor();
        expect.returns(
                "new SprayAdvisor().rule()",
                advisor.rule(),
                "(wind < 15 and (not rain > 0 and (humidity > 40 or heat < 25)))");
        for (int bits = 0; bits < 16; bits++) {
            Map<String, Integer> weather = new TreeMap<>(Map.of(
                    "wind", 14 + bits % 2, "rain", bits / 2 % 2, "humidity", 40 + bits / 4 % 2, "heat", 24 + bits / 8));
            expect.given("the sensors read " + weather);
            expect.returns(
                    "new SprayAdvisor().maySpray(sensors)",
                    advisor.maySpray(weather::get),
                    weather.get("wind") < 15
                            && weather.get("rain") == 0
                            && (weather.get("humidity") > 40 || weather.get("heat") < 25));
        }
    }

    @Check("evaluates")
    void agreesWithTheOracle() throws Exception {
        property.holds(200, draw -> {
            Tree tree = tree(draw, 4, false);
            Rule rule = build(tree);
            expect.given("rule = " + tree.code());
            for (int day = 0; day < 3; day++) {
                Map<String, Integer> weather = weather(draw);
                expect.returns("rule.holds(sensors)", rule.holds(weather::get), tree.holds(weather::get));
            }
        });
    }

    @Check("prints")
    void printsEveryTree() throws Exception {
        property.holds(100, draw -> {
            Tree tree = tree(draw, 3, false);
            expect.given("rule = " + tree.code());
            expect.returns("rule.text()", build(tree).text(), tree.text());
        });
    }

    @Check("short-circuits")
    void readsOnlyWhatMatters() throws Exception {
        property.holds(150, draw -> {
            Tree tree = tree(draw, 3, false);
            Rule rule = build(tree);
            expect.given("rule = " + tree.code());
            for (int day = 0; day < 2; day++) {
                Map<String, Integer> weather = weather(draw);
                List<String> read = new ArrayList<>();
                List<String> needed = new ArrayList<>();
                expect.then("rule.holds(sensors)");
                rule.holds(logged(weather, read));
                tree.holds(logged(weather, needed));
                // Reading a sensor once, where the rule names it twice, saves even more battery.
                if (!read.equals(needed.stream().distinct().toList())) {
                    expect.is("The list of sensors that it read", read, needed);
                }
            }
        });
    }

    @Check("unseen-rule")
    void takesOtherPeoplesRules() throws Exception {
        property.holds(100, draw -> {
            Tree tree = tree(draw, 3, true);
            expect.given("advisor = new SprayAdvisor(" + tree.code() + ")");
            if (tree.code().contains("Exactly")) {
                expect.then("(Exactly is someone else's Rule, which holds when the sensor reads just that number)");
            }
            SprayAdvisor advisor = new SprayAdvisor(build(tree));
            Map<String, Integer> weather = weather(draw);
            expect.returns("advisor.maySpray(sensors)", advisor.maySpray(weather::get), tree.holds(weather::get));
            expect.returns("advisor.rule()", advisor.rule(), tree.text());
        });
    }

    @Check("written-once")
    void buildsTheUsualRuleFromTheLanguage() {
        Rule usual = Rules.and(
                Rules.below("wind", 15),
                Rules.and(
                        Rules.not(Rules.above("rain", 0)),
                        Rules.or(Rules.above("humidity", 40), Rules.below("heat", 25))));
        Set<String> language = readers(new SprayAdvisor(usual));
        Set<String> own = readers(new SprayAdvisor());
        own.removeAll(language);
        expect.that(
                own.isEmpty(),
                () -> "new SprayAdvisor() reads sensors at " + own + ", which the same rule built from Rules does not."
                        + " That part of its rule is written once as code and once as text, and the two can drift.");
    }

    /** The learner's lines that read a sensor, in weather that needs all four. */
    private Set<String> readers(SprayAdvisor advisor) {
        Set<String> lines = new LinkedHashSet<>();
        advisor.maySpray(name -> {
            lines.add(expect.caller());
            return 0;
        });
        return lines;
    }

    private Map<String, Integer> weather(Draw draw) {
        Map<String, Integer> weather = new LinkedHashMap<>();
        NAMES.forEach(name -> weather.put(name, draw.between(-2, 2)));
        expect.then("the sensors now measure " + weather);
        return weather;
    }

    private static Sensors logged(Map<String, Integer> weather, List<String> log) {
        return name -> {
            log.add(name);
            return weather.get(name);
        };
    }

    private static Tree tree(Draw draw, int depth, boolean foreign) {
        int form = depth == 0 ? 0 : draw.between(0, 3);
        if (form == 0) {
            String leaf = draw.oneOf(foreign ? List.of("above", "below", "Exactly") : List.of("above", "below"));
            return new Tree(leaf, draw.oneOf(NAMES), draw.between(-1, 1), List.of());
        }
        List<Tree> parts = Stream.generate(() -> tree(draw, depth - 1, foreign))
                .limit(form == 1 ? 1 : 2)
                .toList();
        return new Tree(List.of("not", "and", "or").get(form - 1), "", 0, parts);
    }

    private static Rule build(Tree tree) {
        return switch (tree.form()) {
            case "above" -> Rules.above(tree.sensor(), tree.limit());
            case "below" -> Rules.below(tree.sensor(), tree.limit());
            case "not" -> Rules.not(build(tree.parts().get(0)));
            case "and" ->
                Rules.and(build(tree.parts().get(0)), build(tree.parts().get(1)));
            case "or" -> Rules.or(build(tree.parts().get(0)), build(tree.parts().get(1)));
            default ->
                new Rule() {
                    @Override
                    public boolean holds(Sensors sensors) {
                        return tree.holds(sensors);
                    }

                    @Override
                    public String text() {
                        return tree.text();
                    }
                };
        };
    }

    /** The oracle. */
    private record Tree(String form, String sensor, int limit, List<Tree> parts) {
        boolean holds(Sensors sensors) {
            return switch (form) {
                case "above" -> sensors.read(sensor) > limit;
                case "below" -> sensors.read(sensor) < limit;
                case "not" -> !parts.get(0).holds(sensors);
                case "and" -> parts.get(0).holds(sensors) && parts.get(1).holds(sensors);
                case "or" -> parts.get(0).holds(sensors) || parts.get(1).holds(sensors);
                default -> sensors.read(sensor) == limit;
            };
        }

        String text() {
            return switch (form) {
                case "above" -> sensor + " > " + limit;
                case "below" -> sensor + " < " + limit;
                case "not" -> "not " + parts.get(0).text();
                case "and", "or" ->
                    "(" + parts.get(0).text() + " " + form + " " + parts.get(1).text() + ")";
                default -> sensor + " is exactly " + limit;
            };
        }

        String code() {
            return parts.isEmpty()
                    ? (form.equals("Exactly") ? "new " : "") + form + "(\"" + sensor + "\", " + limit + ")"
                    : parts.stream().map(Tree::code).collect(Collectors.joining(", ", form + "(", ")"));
        }
    }
}
