package equalssymmetry;

import java.util.Locale;
import java.util.Objects;

public record CaseInsensitiveString(String value) {
    public CaseInsensitiveString {
        Objects.requireNonNull(value);
    }

    @Override
    public boolean equals(Object o) {
        if (o == null || o.getClass() != getClass()) {
            return false;
        }
        return String.CASE_INSENSITIVE_ORDER.compare(value, ((CaseInsensitiveString) o).value) == 0;
    }

    @Override
    public int hashCode() {
        return value.toUpperCase(Locale.ROOT).hashCode();
    }

    @Override
    public String toString() {
        return value;
    }
}
