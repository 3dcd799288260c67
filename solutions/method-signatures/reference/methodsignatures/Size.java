package methodsignatures;

/** An extent in pixels. Both numbers are positive. */
public record Size(int width, int height) {
    public Size {
        if (width <= 0 || height <= 0) {
            throw new IllegalArgumentException("Not a size: " + width + "x" + height);
        }
    }
}
