package kata.cli.render;

import java.util.LinkedHashMap;
import java.util.Map;
import kata.cli.grading.CheckResult;
import kata.cli.grading.Result;
import kata.cli.grading.Status;

/** A result's evidence as an instructor is shown it. */
public final class ResultEvidence {
    /** The key of evidence that belongs to no one check, such as a compile error. */
    public static final String WHOLE_KATA = "";

    private static final int LONGEST = 4_000;

    private ResultEvidence() {}

    /** The evidence of each check that did not pass, by check id. */
    public static Map<String, String> of(Result result) {
        if (result.status() == Status.COMPILE_ERROR) {
            return Map.of(
                    WHOLE_KATA,
                    cut(String.join("\n", new ResultText(Theme.PLAIN).body(result, ""))
                            .stripIndent()));
        }
        Map<String, String> evidence = new LinkedHashMap<>();
        for (CheckResult check : result.checks()) {
            if (!check.passed()) {
                evidence.put(check.check().id(), cut(check.message()));
            }
        }
        return evidence;
    }

    private static String cut(String text) {
        return text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text;
    }
}
