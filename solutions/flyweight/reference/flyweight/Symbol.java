package flyweight;

/** The picture of a buoy, a light or the like, at one size. It is immutable, because many markers share it. */
public final class Symbol {
    private final int[] pixels;

    Symbol(int[] pixels) {
        this.pixels = pixels.clone();
    }

    /** Returns a copy of the grey levels, row by row. */
    public int[] pixels() {
        return pixels.clone();
    }
}
