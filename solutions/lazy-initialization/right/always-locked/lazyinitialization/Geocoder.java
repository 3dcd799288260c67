package lazyinitialization;

import java.util.function.Supplier;

public final class Geocoder {
    private final Lazy<StreetIndex> index;

    public Geocoder(Supplier<StreetIndex> loader) {
        index = new Lazy<>(() -> {
            StreetIndex loaded = loader.get();
            loaded.prepare();
            return loaded;
        });
    }

    public String locate(String address) {
        return index.get().search(address);
    }

    private static final class Lazy<T> {
        private final Supplier<T> maker;
        private T value;

        Lazy(Supplier<T> maker) {
            this.maker = maker;
        }

        synchronized T get() {
            if (value == null) {
                value = maker.get();
            }
            return value;
        }
    }
}
