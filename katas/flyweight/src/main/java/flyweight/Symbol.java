package flyweight;

import java.util.Arrays;

/** The picture of a buoy, a light or the like, at one size. */
public final class Symbol {
    private final int[] pixels;

    Symbol(int[] pixels) {
        this.pixels = pixels;
    }

    /** Returns the grey levels, row by row. */
    public int[] pixels() {
        return pixels;
    }

    void invert() {
        Arrays.setAll(pixels, i -> 255 - pixels[i]);
    }
}
