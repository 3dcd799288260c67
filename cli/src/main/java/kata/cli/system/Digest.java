package kata.cli.system;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import kata.wire.Encoder;
import kata.wire.Source;

/** Names content by its SHA-256. */
public final class Digest {
    private Digest() {}

    /** The digest of a set of sources, in whatever order they come. */
    public static String of(List<Source> sources) {
        return of(new Encoder()
                .list(
                        sources.stream()
                                .sorted(Comparator.comparing(Source::path))
                                .toList(),
                        Encoder::source)
                .toBytes());
    }

    public static String of(Path file) {
        try {
            return of(Files.readAllBytes(file));
        } catch (IOException e) {
            throw UserError.cannot("read", file, e);
        }
    }

    public static String of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** The digest, in hexadecimal. */
    public static String of(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
