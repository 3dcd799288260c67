package grader;

import failuredetails.Quota;
import failuredetails.QuotaExceededException;
import failuredetails.Upload;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.probe.Check;
import kata.probe.Grader;

class FailureDetailsGrader extends Grader {
    private static final String KEY = "Zq7Xv9Kw2Jp4Hy8B";
    private static final String WRONG_KEY = "Gm3Vt6Qd5Wn1Fz0C";
    private static final String OTHER_KEY = "b8Rk4Ts1Lx6Nc3Yh7Pe2";
    private static final String OTHER_WRONG_KEY = "u5Dj0Mw9Af2S";
    private static final List<Case> CASES = List.of(
            new Case("acme-labs", "photos.zip", 900, 4_700, 5_000),
            new Case("north-clinic", "db.dump", 6_000_000_123L, 3_000_000_045L, 8_000_000_000L));

    @Check("same-decisions")
    void admitsAsBefore() throws Exception {
        Quota quota = quota(CASES.get(0));
        expect.thrown("admit(301 bytes)", QuotaExceededException.class, () -> quota.admit(new Upload(KEY, "a", 301)));
        expect.thrown(
                "admit(1 byte, with a wrong key)",
                SecurityException.class,
                () -> quota.admit(new Upload(WRONG_KEY, "a", 1)));
        expect.then("two refused uploads, and then admit(300 bytes)");
        quota.admit(new Upload(KEY, "a", 300));
        expect.returns("quota.used()", quota.used(), 5_000);
    }

    @Check("quota-message")
    void namesEveryFact() throws Exception {
        for (Case c : CASES) {
            String message = String.valueOf(tooBig(quota(c), c).getMessage());
            namesTheUpload(message, c);
            hasNumber(message, "the bytes requested", c.requested());
            hasNumber(message, "the bytes already used", c.used());
            hasNumber(message, "the limit", c.limit());
        }
    }

    @Check("accessors")
    void offersTheNumbers() throws Exception {
        for (Case c : CASES) {
            Quota quota = quota(c);
            var e = tooBig(quota, c);
            expect.then("later, an upload of 5 bytes is admitted, and another big one is refused");
            quota.admit(new Upload(KEY, "note.txt", 5));
            expect.attempt(() -> quota.admit(new Upload(KEY, "big.iso", c.limit())));
            expect.returns("e.requested()", e.requested(), c.requested());
            expect.returns("e.used()", e.used(), c.used());
            expect.returns("e.limit()", e.limit(), c.limit());
        }
    }

    @Check("key-message")
    void saysWhoseKeyWasWrong() throws Exception {
        for (Case c : CASES) {
            namesTheUpload(String.valueOf(wrongKey(quota(c), c).getMessage()), c);
        }
    }

    @Check("no-secrets")
    void keepsKeysOut() throws Exception {
        Case c = CASES.get(0);
        holdsNoKey(tooBig(quota(c), c));
        holdsNoKey(wrongKey(quota(c), c));
        ignoresTheKeys(true);
        ignoresTheKeys(false);
    }

    private void holdsNoKey(Throwable thrown) throws Exception {
        StringWriter trace = new StringWriter();
        thrown.printStackTrace(new PrintWriter(trace));
        for (String line : trace.toString().lines().toList()) {
            expect.that(!revealsKey(line), "The log would show some or all of an access key:\n    " + line.strip());
        }
        tracked(thrown)
                .forEach((path, text) ->
                        expect.that(!revealsKey(text), "The error tracker would find an access key in " + path + "."));
    }

    /** Whatever changes with the keys alone comes from them. The third run excuses times and serial numbers. */
    private void ignoresTheKeys(boolean rightKey) throws Exception {
        expect.given("an upload is refused with e, for " + (rightKey ? "its size" : "a wrong key"));
        Map<String, String> first = refusal(KEY, rightKey ? KEY : WRONG_KEY);
        Map<String, String> other = refusal(OTHER_KEY, rightKey ? OTHER_KEY : OTHER_WRONG_KEY);
        Map<String, String> again = refusal(KEY, rightKey ? KEY : WRONG_KEY);
        expect.then("the same happens again, with nothing changed but the keys");
        first.forEach((path, text) -> expect.that(
                text.equals(other.get(path)) || !text.equals(again.get(path)),
                "Something in " + path + " comes from an access key. The two were:\n    " + text + "\n    "
                        + other.get(path)));
    }

    private Map<String, String> refusal(String accountKey, String uploadKey) throws Exception {
        Quota quota = new Quota("acme-labs", accountKey, 500);
        Upload upload = new Upload(uploadKey, "photos.zip", 900);
        return tracked(expect.thrown("admit(photos.zip, 900 bytes)", Exception.class, () -> quota.admit(upload)));
    }

    /** What an error tracker would record, by where it was found. */
    private Map<String, String> tracked(Throwable thrown) throws Exception {
        Map<String, String> found = new LinkedHashMap<>();
        inspect(thrown, "e", 0, found);
        return found;
    }

    /** Follows causes, and the fields of the learner's own classes. */
    private void inspect(Object value, String path, int depth, Map<String, String> found) throws Exception {
        found.put(path, text(value));
        if (value == null || depth == 4) {
            return;
        }
        if (value instanceof Throwable thrown) {
            inspect(thrown.getCause(), path + ".getCause()", depth + 1, found);
        }
        for (var field : shape.state(value.getClass())) {
            inspect(field.get(value), path + "." + field.getName(), depth + 1, found);
        }
    }

    private static String text(Object value) {
        if (value instanceof byte[] bytes) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        if (value instanceof char[] chars) {
            return new String(chars);
        }
        return value instanceof Object[] array ? Arrays.deepToString(array) : String.valueOf(value);
    }

    private static boolean revealsKey(String text) {
        return Stream.of(KEY, WRONG_KEY)
                .anyMatch(key -> IntStream.rangeClosed(4, key.length())
                        .anyMatch(end -> text.contains(key.substring(end - 4, end))));
    }

    private void namesTheUpload(String message, Case c) {
        expect.that(message.contains(c.account()), lacks(message, "the account, " + c.account()));
        expect.that(message.contains(c.file()), lacks(message, "the file's name, " + c.file()));
    }

    private void hasNumber(String message, String what, long number) {
        String ungrouped = message.replaceAll("(?<=\\d)[,_](?=\\d{3}(?!\\d))", "");
        Pattern whole = Pattern.compile("(?<!\\d)" + number + "(?!\\d)");
        expect.that(
                whole.matcher(message).find() || whole.matcher(ungrouped).find(), lacks(message, what + ", " + number));
    }

    private String lacks(String message, String what) {
        return "The message is\n    " + expect.show(message) + "\nIt does not give " + what + ".";
    }

    private Quota quota(Case c) throws Exception {
        expect.given(
                "quota = new Quota(\"" + c.account() + "\", \"" + KEY + "\", " + c.limit() + ")",
                "an upload of " + c.used() + " bytes is admitted");
        Quota quota = new Quota(c.account(), KEY, c.limit());
        quota.admit(new Upload(KEY, "first.tar", c.used()));
        return quota;
    }

    private QuotaExceededException tooBig(Quota quota, Case c) {
        String call = "admit(" + c.file() + ", " + c.requested() + " bytes)";
        var e = expect.thrown(
                call, QuotaExceededException.class, () -> quota.admit(new Upload(KEY, c.file(), c.requested())));
        expect.then(call + " throws e");
        return e;
    }

    private SecurityException wrongKey(Quota quota, Case c) {
        String call = "admit(" + c.file() + ", with the wrong key " + WRONG_KEY + ")";
        var e = expect.thrown(call, SecurityException.class, () -> quota.admit(new Upload(WRONG_KEY, c.file(), 1)));
        expect.then(call + " throws e");
        return e;
    }

    private record Case(String account, String file, long requested, long used, long limit) {}
}
