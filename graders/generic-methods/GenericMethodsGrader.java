package grader;

import genericmethods.Preferences;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;
import kata.probe.Suppressions;

class GenericMethodsGrader extends Grader {
    private final Suppressions suppressions = new Suppressions(syntax);

    @Check("keeps-working")
    void answersAsBefore() {
        expect.returns("firstOr([\"fr\", \"de\"], \"en\")", Preferences.firstOr(List.of("fr", "de"), "en"), "fr");
        expect.returns("firstOr([], \"en\")", Preferences.firstOr(List.<String>of(), "en"), "en");

        Map<Character, String> actionByKey = new LinkedHashMap<>();
        actionByKey.put('k', "pause");
        actionByKey.put('m', "mute");
        actionByKey.put('p', "pause");
        expect.returns(
                "invert(" + expect.show(actionByKey) + ")",
                Preferences.invert(actionByKey),
                Map.of("pause", 'k', "mute", 'm'));

        for (String[] row : new String[][] {{"a", "f"}, {"f", "f"}, {"k", "k"}, {"p", "p"}, {"z", "p"}}) {
            expect.returns("clamp(\"" + row[0] + "\", \"f\", \"p\")", Preferences.clamp(row[0], "f", "p"), row[1]);
        }
        expect.returns("clamp(100, 2, 30)", Preferences.clamp(100, 2, 30), 30);
        expect.returns("clamp(9, 4, 4)", Preferences.clamp(9, 4, 4), 4);
        expect.thrown("clamp(5, 9, 1)", IllegalArgumentException.class, () -> Preferences.clamp(5, 9, 1));
    }

    @Check("no-casts")
    void infersEachResult() {
        client.compiles("""
                List<Locale> wanted = List.of(Locale.FRENCH);
                String language = Preferences.firstOr(wanted, Locale.ENGLISH).getLanguage();
                Map<Character, Locale> localeByKey = Map.of('f', Locale.FRENCH);
                Map<Locale, Character> keyByLocale = Preferences.invert(localeByKey);
                char key = Preferences.invert(localeByKey).get(Locale.FRENCH);
                long position = Preferences.clamp(90_000L, 0L, 60_000L);
                long days = Preferences.clamp(Duration.ZERO, Duration.ofDays(2), Duration.ofDays(9)).toDays();
                """);
        client.rejects(
                "List<String> wanted = List.of(\"720p\");",
                "Integer height = Preferences.firstOr(wanted, 480);",
                Refusal.TYPES);
    }

    @Check("comparable-only")
    void refusesWhatCannotBeCompared() {
        client.rejects(
                "Duration requested = Duration.ofSeconds(90), length = Duration.ofMinutes(1);",
                "Preferences.clamp(requested, 0, length);",
                Refusal.TYPES);
        client.rejects("", "Preferences.clamp(Locale.FRENCH, Locale.ENGLISH, Locale.GERMAN);", Refusal.TYPES);
    }

    @Check("inherited-order")
    void acceptsAnInheritedOrder() throws Exception {
        Object day = client.run("""
                LocalDate first = LocalDate.of(2030, 3, 1), last = LocalDate.of(2030, 3, 31);
                LocalDate shown = Preferences.clamp(LocalDate.of(2030, 4, 9), first, last);
                interface Ranked extends Comparable<Ranked> {
                    int rank();
                    default int compareTo(Ranked other) { return Integer.compare(rank(), other.rank()); }
                }
                record Quality(int rank) implements Ranked {}
                Quality quality = Preferences.clamp(new Quality(0), new Quality(1), new Quality(5));
                return List.of(shown.getDayOfMonth(), quality.rank());
                """);
        expect.is("The result", day, List.of(31, 1));
    }

    @Check("nothing-unchecked")
    void needsNoUncheckedCast() {
        client.noWarnings("unchecked", "rawtypes");
        suppressions.none("unchecked", "rawtypes");
    }
}
