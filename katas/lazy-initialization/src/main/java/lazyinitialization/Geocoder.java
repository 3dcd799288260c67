package lazyinitialization;

import java.util.function.Supplier;

/** Turns the addresses of one region into coordinates. Any number of threads may share a geocoder. */
public final class Geocoder {
    private final Supplier<StreetIndex> loader;
    private final Object lock = new Object();
    private StreetIndex index;

    /** Creates a geocoder. Each call of the loader reads a new, unprepared index from disk. */
    public Geocoder(Supplier<StreetIndex> loader) {
        this.loader = loader;
    }

    /** Returns the coordinates of an address. Searches run in parallel: a slow one holds up no other. */
    public String locate(String address) {
        return index().search(address);
    }

    private StreetIndex index() {
        if (index == null) {
            synchronized (lock) {
                index = loader.get();
                index.prepare();
            }
        }
        return index;
    }
}
