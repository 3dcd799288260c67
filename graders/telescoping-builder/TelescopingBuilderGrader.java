package grader;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;
import telescopingbuilder.NutritionFacts;

class TelescopingBuilderGrader extends Grader {
    private static final List<String> OPTIONAL = List.of("calories", "fat", "sodium", "carbohydrate");
    private static final List<Integer> SOUP = List.of(120, 4, 890, 18);

    @Check("builds")
    void setsEachValueInAnyOrder() throws Exception {
        property.holds(60, draw -> {
            var builder = new NutritionFacts.Builder(250, 2);
            String chain = "new NutritionFacts.Builder(250, 2)";
            List<String> left = new ArrayList<>(OPTIONAL);
            while (!left.isEmpty()) {
                String name = left.remove(draw.between(0, left.size() - 1));
                int value = SOUP.get(OPTIONAL.indexOf(name));
                builder = set(builder, name, value);
                chain += "\n    ." + name + "(" + value + ")";
            }
            expect.given(chain + "\n    .build()");
            shows("", builder.build(), 250, 2, 120, 4, 890, 18);
        });
    }

    @Check("defaults")
    void leavesTheRestAtZero() {
        expect.given("new NutritionFacts.Builder(330, 1).build()");
        shows("", new NutritionFacts.Builder(330, 1).build(), 330, 1, 0, 0, 0, 0);
    }

    @Check("no-constructors")
    void canOnlyBeBuilt() {
        shape.noOpenConstructor(NutritionFacts.class);
        shape.forbid(
                shape.members(NutritionFacts.class).stream()
                        .filter(member -> shape.isOpen(member)
                                && member instanceof Method method
                                && method.getParameterCount() > 2)
                        .toList(),
                "This method still takes a row of values that nobody can tell apart:");

        // The language gives a record a constructor of all its components, so that one is not held against it.
        shape.forbid(
                shape.find(NutritionFacts.class.getName() + "$Builder").stream()
                        .flatMap(builder -> shape.members(builder).stream())
                        .filter(member -> shape.isOpen(member)
                                && member instanceof Executable call
                                && call.getParameterCount() > 2)
                        .filter(member -> !(member instanceof Constructor<?> constructor
                                && constructor.getDeclaringClass().isRecord()))
                        .toList(),
                "The builder takes a row of values that nobody can tell apart:");
    }

    @Check("validates")
    void refusesNegativeValues() {
        for (int[] required : new int[][] {{-1, 2}, {250, -1}}) {
            expect.thrown(
                    "new NutritionFacts.Builder(" + required[0] + ", " + required[1] + ").build()",
                    IllegalArgumentException.class,
                    () -> new NutritionFacts.Builder(required[0], required[1]).build());
        }
        expect.succeeds("new NutritionFacts.Builder(0, 0).build()", () -> new NutritionFacts.Builder(0, 0).build());
        for (String name : OPTIONAL) {
            String start = "new NutritionFacts.Builder(250, 2)." + name;
            expect.thrown(
                    start + "(-1).build()",
                    IllegalArgumentException.class,
                    () -> set(new NutritionFacts.Builder(250, 2), name, -1).build());
            expect.succeeds(
                    start + "(0).build()",
                    () -> set(new NutritionFacts.Builder(250, 2), name, 0).build());
        }
    }

    @Check("immutable")
    void staysAsItWasBuilt() {
        expect.given("builder = new NutritionFacts.Builder(250, 2).fat(4).sodium(890)", "soup = builder.build()");
        var builder = new NutritionFacts.Builder(250, 2).fat(4).sodium(890);
        NutritionFacts soup = builder.build();

        // A builder may refuse to be used twice; it may not change what it built.
        expect.then("builder.calories(1).fat(2).sodium(3).carbohydrate(5).build()");
        List<NutritionFacts> later = new ArrayList<>();
        expect.attempt(() ->
                later.add(builder.calories(1).fat(2).sodium(3).carbohydrate(5).build()));
        shows("soup.", soup, 250, 2, 0, 4, 890, 0);
        for (NutritionFacts label : later) {
            expect.notNull("The second build()", label);
            expect.is(
                    "The second label's [calories, fat, sodium, carbohydrate]",
                    List.of(label.calories(), label.fat(), label.sodium(), label.carbohydrate()),
                    List.of(1, 2, 3, 5));
        }

        expect.given(
                "first = new NutritionFacts.Builder(30, 8).calories(150).fat(9)",
                "second = new NutritionFacts.Builder(500, 1).sodium(20).carbohydrate(53)",
                "crisps = first.build()",
                "cola = second.build()");
        var first = new NutritionFacts.Builder(30, 8).calories(150).fat(9);
        var second = new NutritionFacts.Builder(500, 1).sodium(20).carbohydrate(53);
        NutritionFacts crisps = first.build();
        NutritionFacts cola = second.build();
        shows("crisps.", crisps, 30, 8, 150, 9, 0, 0);
        shows("cola.", cola, 500, 1, 0, 0, 20, 53);

        expect.given();
        shape.finalFields(NutritionFacts.class);
    }

    private NutritionFacts.Builder set(NutritionFacts.Builder builder, String name, int value) {
        return expect.notNull(
                name + "(" + value + ")",
                switch (name) {
                    case "calories" -> builder.calories(value);
                    case "fat" -> builder.fat(value);
                    case "sodium" -> builder.sodium(value);
                    default -> builder.carbohydrate(value);
                });
    }

    private void shows(String prefix, NutritionFacts label, int... values) {
        expect.notNull("build()", label);
        expect.returns(prefix + "servingSize()", label.servingSize(), values[0]);
        expect.returns(prefix + "servings()", label.servings(), values[1]);
        expect.returns(prefix + "calories()", label.calories(), values[2]);
        expect.returns(prefix + "fat()", label.fat(), values[3]);
        expect.returns(prefix + "sodium()", label.sodium(), values[4]);
        expect.returns(prefix + "carbohydrate()", label.carbohydrate(), values[5]);
    }
}
