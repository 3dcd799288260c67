package kata.wire;

/**
 * A decoded source file.
 *
 * @param path relative to the source root, with forward slashes
 * @param text with line feeds only
 */
public record Source(String path, String text) {
    /** The last part of the path. */
    public String fileName() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** The package that the file's folder stands for. */
    public String folderPackage() {
        return path.substring(0, Math.max(0, path.lastIndexOf('/'))).replace('/', '.');
    }

    /** The line with this one-based number, or an empty string when there is none. */
    public String line(long number) {
        return number < 1 ? "" : text.lines().skip(number - 1).findFirst().orElse("");
    }
}
