package lazyinitialization;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

public final class Geocoder {
    private final Map<String, StreetIndex> slot = new ConcurrentHashMap<>();
    private final Supplier<StreetIndex> loader;

    public Geocoder(Supplier<StreetIndex> loader) {
        this.loader = loader;
    }

    public String locate(String address) {
        return slot.computeIfAbsent("index", key -> load()).search(address);
    }

    private StreetIndex load() {
        StreetIndex index = loader.get();
        index.prepare();
        return index;
    }
}
