package constantinterface;

/** A flat sheet, printed to its edges. */
public final class Poster implements Printable {
    private final int widthMm;

    public Poster(int widthMm) {
        this.widthMm = widthMm;
    }

    @Override
    public int widthInDots() {
        return (widthMm + 2 * Press.BLEED_MM) * Press.DOTS_PER_MM;
    }
}
