package flyweight;

/** A sea chart, which makes its markers with one rasterizer. */
public final class Chart {
    private final Rasterizer rasterizer;

    public Chart(Rasterizer rasterizer) {
        this.rasterizer = rasterizer;
    }

    /** Returns a new marker at this place. */
    public Marker place(String kind, int size, int x, int y) {
        return new Marker(new Symbol(rasterizer.draw(kind, size)), x, y);
    }
}
