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

    public boolean equals(Endpoint other) {
        return other != null && host.equals(other.host) && path.equals(other.path);
    }

    public int hashcode() {
        return Objects.hash(host, path);
    }

    public int compareTo(Endpoint other) {
        int byHost = host.compareTo(other.host);
        return byHost != 0 ? byHost : path.compareTo(other.path);
    }

    /** Returns the URL. */
    public String toString() {
        return "https://" + host + path;
    }
}
