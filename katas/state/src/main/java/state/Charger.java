package state;

/**
 * A charge point for electric cars. An event that does not fit the moment is refused with an
 * {@link IllegalStateException}, and changes nothing.
 */
public final class Charger {
    private boolean cableIn;
    private boolean charging;
    private boolean tripped;

    /** Creates a charger that is available. */
    public Charger() {}

    /** Returns the text on the screen. */
    public String display() {
        if (tripped) {
            return "Out of order";
        }
        if (charging) {
            return "Charging";
        }
        return cableIn ? "Connected" : "Available";
    }

    /** A cable is put into an available charger. */
    public void plugIn() {
        require(!cableIn && !tripped, "plug in");
        cableIn = true;
    }

    /** The cable is taken out. It is locked during a session, but can be taken from a charger that is out of order. */
    public void unplug() {
        require(cableIn && !charging, "unplug");
        cableIn = false;
    }

    /** A session begins on a connected charger. */
    public void start() {
        require(cableIn && !charging && !tripped, "start");
        charging = true;
    }

    /** The session ends, and the cable stays in. */
    public void stop() {
        require(charging, "stop");
        charging = false;
    }

    /** The breaker trips, which ends any session. It cannot trip again until it is reset. */
    public void trip() {
        require(!tripped, "trip");
        tripped = true;
        charging = false;
    }

    /** The tripped breaker is reset. The charger is then connected if a cable is in, and otherwise available. */
    public void reset() {
        require(tripped, "reset");
        tripped = false;
    }

    private void require(boolean allowed, String event) {
        if (!allowed) {
            throw new IllegalStateException("Cannot " + event + " while " + display());
        }
    }
}
