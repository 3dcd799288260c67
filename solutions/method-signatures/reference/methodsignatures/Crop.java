package methodsignatures;

import java.util.Objects;

/** A rectangular part of a picture. */
public record Crop(Corner corner, Size size) {
    public Crop {
        Objects.requireNonNull(corner, "corner");
        Objects.requireNonNull(size, "size");
    }
}
