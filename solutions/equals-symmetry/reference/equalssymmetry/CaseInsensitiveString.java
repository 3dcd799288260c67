package equalssymmetry;

import java.util.Objects;

/** A text, such as an HTTP header name, that is compared without regard to case but printed as it was written. */
public final class CaseInsensitiveString {
    private final String text;

    /**
     * Wraps a text.
     *
     * @throws NullPointerException if it is null
     */
    public CaseInsensitiveString(String text) {
        this.text = Objects.requireNonNull(text, "text");
    }

    /** Compares texts as {@link String#equalsIgnoreCase} does. */
    @Override
    public boolean equals(Object other) {
        return other instanceof CaseInsensitiveString wrapped && text.equalsIgnoreCase(wrapped.text);
    }

    @Override
    public int hashCode() {
        // Folds each code point exactly as equalsIgnoreCase does, which String.toLowerCase does not.
        return text.codePoints()
                .map(c -> Character.toLowerCase(Character.toUpperCase(c)))
                .reduce(0, (hash, c) -> 31 * hash + c);
    }

    /** Returns the text in its original case. */
    @Override
    public String toString() {
        return text;
    }
}
