package constantinterface;

/** A sheet that is folded into panels of one width. */
public final class Leaflet implements Printable, Press {
    private final int panels;
    private final int panelMm;

    public Leaflet(int panels, int panelMm) {
        this.panels = panels;
        this.panelMm = panelMm;
    }

    @Override
    public int widthInDots() {
        return (panels * panelMm + (panels - 1) * FOLD_MM + 2 * BLEED_MM) * DOTS_PER_MM;
    }
}
