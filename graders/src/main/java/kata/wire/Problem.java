package kata.wire;

/**
 * A reason why sources do not compile.
 *
 * @param file relative to the source root, or empty when no one file is to blame
 * @param line one-based, or 0
 * @param column one-based and counted in characters, or 0
 * @param sourceLine the text of that line
 */
public record Problem(String file, int line, int column, String message, String sourceLine) {}
