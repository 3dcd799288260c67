package constantinterface;

/** A flat sheet, printed to its edges. */
public final class Poster implements Printable, Press {
    private final int widthMm;

    public Poster(int widthMm) {
        this.widthMm = widthMm;
    }

    @Override
    public int widthInDots() {
        return (widthMm + 2 * BLEED_MM) * DOTS_PER_MM;
    }
}
