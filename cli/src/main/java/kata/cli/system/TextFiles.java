package kata.cli.system;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one place where a person's text file is decoded, however their editor saved it. */
public final class TextFiles {
    private TextFiles() {}

    public static String read(Path file) {
        try {
            return decode(Files.readAllBytes(file));
        } catch (IOException e) {
            throw UserError.cannot("read", file, e);
        }
    }

    /** A text that ships beside a class of the tool. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            if (in == null) {
                throw new ToolFault("The installation lacks " + name + ". Install kata again.");
            }
            return decode(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Follows a byte-order mark; without one, takes UTF-16 when the first character gives it away, UTF-8 when the
     * bytes are valid as such, and otherwise Windows-1252. Line ends become line feeds.
     */
    public static String decode(byte[] bytes) {
        String text = withEncoding(bytes).replace("\r\n", "\n").replace('\r', '\n');
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start);
    }

    /** Whether a file is in some legacy code page, which {@link #decode} can only take to be Windows-1252. */
    public static boolean isLegacy(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            String text = withEncoding(bytes);
            return !text.equals(new String(bytes, UTF_8))
                    && text.equals(new String(bytes, Charset.forName("windows-1252")));
        } catch (IOException e) {
            throw UserError.cannot("read", file, e);
        }
    }

    private static String withEncoding(byte[] bytes) {
        if (bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0 && bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) {
            return new String(bytes, Charset.forName("UTF-32LE"));
        }
        if (bytes.length >= 2) {
            if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
                return new String(bytes, UTF_16LE);
            }
            if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
                return new String(bytes, UTF_16BE);
            }
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            int mark = bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB ? 3 : 0;
            return new String(bytes, mark, bytes.length - mark, Charset.forName("windows-1252"));
        }
    }
}
