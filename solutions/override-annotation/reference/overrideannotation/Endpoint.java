package overrideannotation;

import java.util.Objects;

/** Where a webhook goes. Two endpoints with the same host and path are equal, and are ordered by host, then path. */
public final class Endpoint implements Comparable<Endpoint> {
    private final String host;
    private final String path;

    public Endpoint(String host, String path) {
        this.host = Objects.requireNonNull(host, "host");
        this.path = Objects.requireNonNull(path, "path");
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Endpoint that && host.equals(that.host) && path.equals(that.path);
    }

    @Override
    public int hashCode() {
        return Objects.hash(host, path);
    }

    @Override
    public int compareTo(Endpoint other) {
        int byHost = host.compareTo(other.host);
        return byHost != 0 ? byHost : path.compareTo(other.path);
    }

    /** Returns the URL. */
    @Override
    public String toString() {
        return "https://" + host + path;
    }
}
