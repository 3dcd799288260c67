package flyweight;

/** Turns the vector drawing of a chart symbol into pixels. This is slow. */
@FunctionalInterface
public interface Rasterizer {
    /** Returns size times size grey levels, each from 0 to 255. */
    int[] draw(String kind, int size);
}
