package kata.compile;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;

/** Makes the compiler's text read as it would in a source file. */
public final class Wording {
    private static final Pattern PACKAGE = Pattern.compile("(?<![\\w.])(?:[a-z][a-z0-9_]*\\.)+(?=[A-Z])");
    private static final Pattern CAPTURE = Pattern.compile("capture#\\d+ of ");

    private static final Pattern LAMBDA =
            Pattern.compile("\\([^()\\n]{0,12}(?:\\)->[^\\n]{0,9})?\\[\\.\\.\\.\\][^\\n]{5}");

    private Wording() {}

    /** Drops package names: {@code java.util.List<shop.Item>} becomes {@code List<Item>}. */
    public static String simpleNames(String text) {
        return PACKAGE.matcher(text).replaceAll("");
    }

    /** A diagnostic's message, without package names or the place in a file that the reader does not have. */
    public static String message(Diagnostic<?> diagnostic) {
        String text = diagnostic
                .getMessage(Locale.ROOT)
                .lines()
                .filter(line -> !line.matches("\\s*location: class (grader|client)\\..*"))
                .map(line -> line.strip().replaceAll(" {2,}", " "))
                .collect(Collectors.joining("\n  "));
        // The compiler abbreviates a lambda to a scrap of its source, which may be the grader's.
        return simpleNames(LAMBDA.matcher(CAPTURE.matcher(text).replaceAll("")).replaceAll("a lambda"));
    }
}
