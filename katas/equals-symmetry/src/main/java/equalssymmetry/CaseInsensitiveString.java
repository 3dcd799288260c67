package equalssymmetry;

import java.util.Locale;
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
        if (other instanceof String plain) {
            return text.equalsIgnoreCase(plain);
        }
        return other instanceof CaseInsensitiveString wrapped && text.equalsIgnoreCase(wrapped.text);
    }

    @Override
    public int hashCode() {
        return text.toLowerCase(Locale.ROOT).hashCode();
    }

    /** Returns the text in its original case. */
    @Override
    public String toString() {
        return text;
    }
}
