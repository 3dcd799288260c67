package typesafecontainer;

public final class Key<T> {
    final String name;
    final Class<T> type;

    private Key(String name, Class<T> type) {
        this.name = name;
        this.type = type;
    }

    public static <T> Key<T> of(String name, Class<T> type) {
        return new Key<>(name, type);
    }
}
