package lazyinitialization;

import java.util.function.Supplier;

public final class Geocoder {
    private final Supplier<StreetIndex> loader;
    private StreetIndex index;
    private volatile boolean ready;

    public Geocoder(Supplier<StreetIndex> loader) {
        this.loader = loader;
    }

    public String locate(String address) {
        if (!ready) {
            load();
        }
        return index.search(address);
    }

    private synchronized void load() {
        if (!ready) {
            index = loader.get();
            index.prepare();
            ready = true;
        }
    }
}
