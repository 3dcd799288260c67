package decorator;

import java.io.IOException;

/** Somewhere to get map tiles from. */
public interface TileSource {
    /** Returns the tile with this key, such as {@code 12/2048/1361}. It is never null. */
    String fetch(String key) throws IOException;

    /** Returns the line that the map's licence requires on screen. */
    default String credit() {
        return "";
    }
}
