package flyweight;

/** A symbol at a place on the chart. */
public final class Marker {
    private final Symbol symbol;
    private final int x;
    private final int y;
    private boolean selected;

    Marker(Symbol symbol, int x, int y) {
        this.symbol = symbol;
        this.x = x;
        this.y = y;
    }

    public Symbol symbol() {
        return symbol;
    }

    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    /** Selects or deselects this marker. A new marker is not selected. */
    public void setSelected(boolean wanted) {
        if (selected != wanted) {
            selected = wanted;
            symbol.invert();
        }
    }

    /** Returns the pixels to put on screen. While the marker is selected, each level is 255 minus the usual one. */
    public int[] render() {
        return symbol.pixels();
    }
}
