package serializationproxy;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;

/** Lets traffic through to a service on a range of ports. Instances are immutable. */
public final class PortRule implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String service;
    private final int first;
    private final int last;
    private final String label;

    /**
     * Creates a rule for the ports from first to last, inclusive.
     *
     * @throws IllegalArgumentException unless {@code 1 <= first <= last <= 65535}
     * @throws NullPointerException if the service is null
     */
    public PortRule(String service, int first, int last) {
        if (first < 1 || first > last || last > 65_535) {
            throw new IllegalArgumentException("Not a range of ports: " + first + " to " + last);
        }
        this.service = Objects.requireNonNull(service, "service");
        this.first = first;
        this.last = last;
        this.label = service + " " + first + "-" + last;
    }

    public String service() {
        return service;
    }

    /** Returns whether the rule lets this port through. */
    public boolean allows(int port) {
        return first <= port && port <= last;
    }

    /** Returns the rule as the dashboard and the traffic log show it, such as {@code db 5432-5439}. */
    public String label() {
        return label;
    }

    @Serial
    private Object writeReplace() {
        return new Saved(service, first, last);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("A PortRule is never saved directly");
    }

    /** The serial form: the constructor's arguments. */
    private record Saved(String service, int first, int last) implements Serializable {
        @Serial
        private Object readResolve() throws InvalidObjectException {
            try {
                return new PortRule(service, first, last);
            } catch (IllegalArgumentException | NullPointerException e) {
                InvalidObjectException invalid = new InvalidObjectException(e.getMessage());
                invalid.initCause(e);
                throw invalid;
            }
        }
    }
}
