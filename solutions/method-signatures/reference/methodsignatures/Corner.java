package methodsignatures;

/** A place in a picture, in pixels from its top left. Neither number is negative. */
public record Corner(int x, int y) {
    public Corner {
        if (x < 0 || y < 0) {
            throw new IllegalArgumentException("Not a corner: " + x + "," + y);
        }
    }
}
