package flyweight;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

public class Chart {
    private final Map<String, Map<Integer, Symbol>> pool = new TreeMap<>();
    private final Rasterizer rasterizer;

    public Chart(Rasterizer rasterizer) {
        this.rasterizer = rasterizer;
    }

    public Marker place(String kind, int size, int x, int y) {
        Map<Integer, Symbol> sizes = pool.computeIfAbsent(kind, unused -> new TreeMap<>());
        if (!sizes.containsKey(size)) {
            sizes.put(
                    size,
                    new Symbol(
                            Arrays.stream(rasterizer.draw(kind, size)).boxed().toList()));
        }
        return new Marker(sizes.get(size), x, y);
    }
}
