package flyweight;

import java.util.HashMap;
import java.util.Map;

/** A sea chart, which makes its markers with one rasterizer. */
public final class Chart {
    private record Look(String kind, int size) {}

    private final Map<Look, Symbol> symbols = new HashMap<>();
    private final Rasterizer rasterizer;

    public Chart(Rasterizer rasterizer) {
        this.rasterizer = rasterizer;
    }

    /** Returns a new marker at this place. */
    public Marker place(String kind, int size, int x, int y) {
        Symbol symbol = symbols.computeIfAbsent(new Look(kind, size), look -> new Symbol(rasterizer.draw(kind, size)));
        return new Marker(symbol, x, y);
    }
}
