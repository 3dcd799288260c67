package serializationproxy;

import java.io.Serializable;
import java.util.Objects;

public record PortRule(String service, int first, int last) implements Serializable {
    public PortRule {
        Objects.requireNonNull(service);
        if (first < 1 || first > last || last > 65_535) {
            throw new IllegalArgumentException();
        }
    }

    public boolean allows(int port) {
        return first <= port && port <= last;
    }

    public String label() {
        return service + " " + first + "-" + last;
    }
}
