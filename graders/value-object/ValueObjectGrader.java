package grader;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.BiFunction;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Sample;
import valueobject.Ladder;
import valueobject.Pair;

class ValueObjectGrader extends Grader {
    private static final List<String> NOT_LICENCES = List.of(
            "", "AB12", "AB1234", "ABC123", "A1234", "AB 123", "AB12X", "ÄB123", "ß123", "AB１２３", "AB123/CD456");

    @Check("valid")
    void noInvalidPairCanBeMade() {
        refusesInvalidPairs("Pair.of", (player, partner) -> Pair.of(player, partner));
        for (Constructor<?> constructor : Pair.class.getConstructors()) {
            if (Arrays.equals(constructor.getParameterTypes(), new Class<?>[] {String.class, String.class})) {
                refusesInvalidPairs("new Pair", (player, partner) -> construct(constructor, player, partner));
            } else if (constructor.getParameterCount() == 1
                    && constructor.getParameterTypes()[0].isAssignableFrom(List.class)) {
                refusesInvalidPairs(
                        "new Pair, with a list of ",
                        (player, partner) -> construct(constructor, List.of(player, partner)));
            } else if (constructor.getParameterCount() == 1
                    && constructor.getParameterTypes()[0].isAssignableFrom(TreeSet.class)) {
                refusesInvalidPairs(
                        "new Pair, with a set of ",
                        (player, partner) -> construct(constructor, new TreeSet<>(List.of(player, partner))));
            }
        }
    }

    @Check("equal-by-value")
    void pairsOfTheSamePlayersAreEqual() {
        // The first three are one pair. The next ones collide with it under the usual hash codes.
        List<List<String>> inputs = List.of(
                List.of("AB101", "CD211"),
                List.of("CD211", "AB101"),
                List.of(" cd211", "Ab101  "),
                List.of("AB102", "CD210"),
                List.of("AB102", "CD201"),
                List.of("AB101", "EF300"),
                List.of("AA100", "CD211"));
        List<Sample<Object>> samples = new ArrayList<>();
        for (List<String> input : inputs) {
            samples.add(new Sample<>(code("Pair.of", input.get(0), input.get(1)), Pair.of(input.get(0), input.get(1))));
        }
        for (int i = 0; i < inputs.size(); i++) {
            List<String> input = inputs.get(i);
            expect.given("a = Pair.of(\"AB101\", \"CD211\")", "b = " + code("Pair.of", input.get(0), input.get(1)));
            Object b = Pair.of(input.get(0), input.get(1));
            expect.returns("a.equals(b)", Pair.of("AB101", "CD211").equals(b), i < 3);
        }
        expect.given();
        samples.add(new Sample<>("\"AB101/CD211\"", "AB101/CD211"));
        samples.add(new Sample<>("List.of(\"AB101\", \"CD211\")", List.of("AB101", "CD211")));
        contracts.equality(samples);
        contracts.hashing(samples);

        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            expect.given("the computer's language is Turkish", "pair = Pair.of(\"ai123\", \"CD456\")");
            expect.returns("pair.players()", Pair.of("ai123", "CD456").players(), List.of("AI123", "CD456"));
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Check("immutable")
    void aPairNeverChanges() {
        expect.given("pair = Pair.of(\"cd456\", \" AB123\")");
        Pair pair = Pair.of("cd456", " AB123");
        List<String> players = List.of("AB123", "CD456");
        expect.returns("pair.players()", pair.players(), players);
        expect.then("pair.players().set(0, \"ZZ999\"), which may throw");
        expect.attempt(() -> pair.players().set(0, "ZZ999"));
        expect.returns("pair.players()", pair.players(), players);
        expect.then("pair.replacing(\"AB123\", \"EF789\")");
        expect.attempt(() -> pair.replacing("AB123", "EF789"));
        expect.returns("pair.players()", pair.players(), players);
        expect.given();
        shape.finalFields(Pair.class);
        shape.notExtensible(Pair.class);
    }

    @Check("replacing")
    void aSubstitutionMakesAnotherValidPair() {
        expect.given("pair = Pair.of(\"AB123\", \"CD456\")");
        for (List<String> row : List.of(
                List.of("AB123", "EF789", "CD456", "EF789"),
                List.of(" cd456", "aa001 ", "AA001", "AB123"),
                List.of("ab123", "AB123", "AB123", "CD456"))) {
            expect.returns(
                    code("pair.replacing", row.get(0), row.get(1)) + ".players()",
                    Pair.of("AB123", "CD456").replacing(row.get(0), row.get(1)).players(),
                    row.subList(2, 4));
        }
        for (List<String> row : List.of(List.of("ZZ999", "EF789"), List.of("AB123", "cd456"), List.of("AB123", "E7"))) {
            expect.thrown(
                    code("pair.replacing", row.get(0), row.get(1)),
                    IllegalArgumentException.class,
                    () -> Pair.of("AB123", "CD456").replacing(row.get(0), row.get(1)));
        }
    }

    @Check("ladder")
    void theLadderDealsInPairs() {
        Ladder ladder = new Ladder();
        expect.given();
        for (List<String> row :
                List.of(List.of("AB123", "CD456"), List.of("cd456 ", "ab123"), List.of("AB123", "EF789"))) {
            expect.then("ladder.recordWin(" + code("Pair.of", row.get(0), row.get(1)) + ")");
            ladder.recordWin(Pair.of(row.get(0), row.get(1)));
        }
        hasWins(ladder, "AB123", "CD456", 2);
        hasWins(ladder, "CD456", "EF789", 0);
        expect.then("ladder.withdraw(Pair.of(\"cd456\", \"AB123\"))");
        ladder.withdraw(Pair.of("cd456", "AB123"));
        hasWins(ladder, "AB123", "CD456", 0);
        hasWins(ladder, "EF789", "AB123", 1);
        expect.given();
        shape.forbid(
                Arrays.stream(Ladder.class.getMethods())
                        .filter(method ->
                                List.of("recordWin", "winsOf", "withdraw").contains(method.getName()))
                        .filter(method -> List.of(method.getParameterTypes()).contains(String.class))
                        .sorted(Comparator.comparing(Method::getName))
                        .toList(),
                "The ladder still takes loose strings:");
    }

    private void hasWins(Ladder ladder, String player, String partner, int wins) {
        expect.returns(
                "ladder.winsOf(" + code("Pair.of", player, partner) + ")",
                ladder.winsOf(Pair.of(player, partner)),
                wins);
    }

    @SuppressWarnings("ReturnValueIgnored") // The call is made for its effect.
    private void refusesInvalidPairs(String name, BiFunction<String, String, Object> maker) {
        List<List<String>> invalid = new ArrayList<>(List.of(List.of("AB123", "AB123"), List.of("AB123", " ab123")));
        NOT_LICENCES.forEach(text -> invalid.addAll(List.of(List.of(text, "XY999"), List.of("XY999", text))));
        for (List<String> row : invalid) {
            expect.thrown(
                    code(name, row.get(0), row.get(1)),
                    IllegalArgumentException.class,
                    () -> maker.apply(row.get(0), row.get(1)));
        }
        // A constructor may refuse what the factory would tidy up, but may not keep it untidy.
        List<Object> made = new ArrayList<>();
        for (List<String> row :
                List.of(List.of("CD456", "AB123"), List.of("AB123", "cd456"), List.of("AB123 ", "CD456"))) {
            made.clear();
            if (expect.attempt(() -> made.add(maker.apply(row.get(0), row.get(1))))
                    .isEmpty()) {
                expect.returns(
                        code(name, row.get(0), row.get(1)) + ".players()",
                        ((Pair) made.get(0)).players(),
                        List.of("AB123", "CD456"));
            }
        }
    }

    private static Object construct(Constructor<?> constructor, Object... arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    private String code(String name, String first, String second) {
        return name + "(" + expect.show(first) + ", " + expect.show(second) + ")";
    }
}
