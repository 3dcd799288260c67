package minimizeaccess;

import java.util.Locale;

/** Takes file names apart. */
public final class FileNames {
    private FileNames() {}

    /** Returns what follows the last dot, in lower case, or an empty string when there is no dot. */
    public static String extension(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot < 0 ? "" : normalize(fileName.substring(dot + 1));
    }

    public static String normalize(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
