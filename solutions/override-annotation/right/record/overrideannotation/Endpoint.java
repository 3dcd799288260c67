package overrideannotation;

import java.util.Comparator;

public record Endpoint(String host, String path) implements Comparable<Endpoint> {
    @java.lang.Override
    public int compareTo(Endpoint other) {
        return Comparator.comparing(Endpoint::host)
                .thenComparing(Endpoint::path)
                .compare(this, other);
    }

    public String host() {
        return host;
    }

    @Override
    public String toString() {
        return "https://" + host + path;
    }
}
