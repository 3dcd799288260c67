package grader;

import equalssymmetry.CaseInsensitiveString;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Sample;

class EqualsSymmetryGrader extends Grader {
    /** Near misses too: "a~" and "b_" have one hash code, and '[' and '{' are as far apart as 'A' and 'a'. */
    private static final List<String> ASCII =
            List.of("Accept", "accept", "ACCEPT", "Accept ", "Accepts", "Host", "", "a~", "b_", "X[", "x{");

    /** Letters for which changing the case of a whole string disagrees with equalsIgnoreCase. */
    private static final List<String> UNICODE = List.of(
            "ΟΔΟΣ", "οδοσ", "οδος", "İd", "id", "ıd", "ID", "Straße", "STRASSE", "STRAẞE", "Été", "éTÉ", "ete", "𐐀",
            "𐐨");

    @Check("equals-contract")
    void keepsTheContractAmongOtherTypes() {
        List<Sample<Object>> samples = wrapped(ASCII);
        samples.addAll(wrapped(List.of("Accept")));
        for (String text : ASCII) {
            samples.add(new Sample<>(expect.show(text), text));
        }
        samples.add(new Sample<>("new StringBuilder(\"Accept\")", new StringBuilder("Accept")));
        samples.add(new Sample<>("new Object()", new Object()));
        contracts.equality(samples);
    }

    @Check("ignores-case")
    void agreesWithEqualsIgnoreCase() {
        for (List<String> texts : List.of(ASCII, UNICODE)) {
            for (String a : texts) {
                for (String b : texts) {
                    Object other = new CaseInsensitiveString(new String(b));
                    expect.given("a = " + code(a), "b = " + code(b));
                    expect.returns("a.equals(b)", new CaseInsensitiveString(a).equals(other), a.equalsIgnoreCase(b));
                }
            }
        }
    }

    @Check("hash-code")
    void equalAsciiValuesHashAlike() {
        contracts.hashing(wrapped(ASCII));
    }

    @Check("keeps-text")
    void printsAsWrittenAndRefusesNull() {
        for (String text : List.of("Content-Type", " eTag ", "")) {
            expect.returns(code(text) + ".toString()", new CaseInsensitiveString(text).toString(), text);
        }
        expect.thrown(
                "new CaseInsensitiveString(null)",
                NullPointerException.class,
                () -> new CaseInsensitiveString((String) null));
    }

    @Check("unicode-hash")
    void allEqualValuesHashAlike() {
        contracts.hashing(wrapped(UNICODE));

        expect.given("the server's default locale is set to Turkish, where I and i are different letters");
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr"));
        try {
            contracts.hashing(wrapped(List.of("If-Match", "if-match")));
        } finally {
            Locale.setDefault(usual);
        }
    }

    private List<Sample<Object>> wrapped(List<String> texts) {
        List<Sample<Object>> samples = new ArrayList<>();
        for (String text : texts) {
            samples.add(new Sample<>(code(text), new CaseInsensitiveString(text)));
        }
        return samples;
    }

    private String code(String text) {
        return "new CaseInsensitiveString(" + expect.show(text) + ")";
    }
}
