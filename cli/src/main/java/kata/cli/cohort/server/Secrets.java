package kata.cli.cohort.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.Locale;
import kata.cli.cohort.store.Settings;

/** Makes tokens, and keeps the two secrets that must be shown again: the join code and the instructor's key. */
final class Secrets {
    /** No 0, 1, I, L or O: the code is read off a projector. Ten of these are 49 bits. */
    private static final String CODE_ALPHABET = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";

    private static final int CODE_LENGTH = 10;
    private static final int TOKEN_BYTES = 32;

    private final SecureRandom random = new SecureRandom();
    private final Settings settings;

    Secrets(Settings settings) {
        this.settings = settings;
        settings.getOrMake("join_code", this::newCode);
        settings.getOrMake("instructor_key", this::newToken);
    }

    String newToken() {
        byte[] bytes = new byte[TOKEN_BYTES];
        random.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }

    String joinCode() {
        return settings.get("join_code").orElseThrow();
    }

    String instructorKey() {
        return settings.get("instructor_key").orElseThrow();
    }

    void changeJoinCode() {
        settings.set("join_code", newCode());
    }

    void changeInstructorKey() {
        settings.set("instructor_key", newToken());
    }

    /** Case, spaces and hyphens do not matter. */
    boolean isJoinCode(String given) {
        return same(
                given.toUpperCase(Locale.ROOT).replaceAll("[\\s-]", ""),
                joinCode().replace("-", ""));
    }

    boolean isInstructorKey(String given) {
        return same(given, instructorKey());
    }

    private static boolean same(String given, String secret) {
        return MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
    }

    private String newCode() {
        StringBuilder code = new StringBuilder();
        random.ints(CODE_LENGTH, 0, CODE_ALPHABET.length()).forEach(index -> code.append(CODE_ALPHABET.charAt(index)));
        return code.insert(CODE_LENGTH / 2, '-').toString();
    }
}
