package state;

import java.util.Objects;

/**
 * A charge point for electric cars. An event that does not fit the moment is refused with an
 * {@link IllegalStateException}, and changes nothing.
 */
public final class Charger {
    private ChargerState state;

    /** Creates a charger that is available. */
    public Charger() {
        this(ChargerState.available());
    }

    /** Creates a charger that starts in the given state. */
    public Charger(ChargerState initial) {
        state = Objects.requireNonNull(initial, "initial");
    }

    /** Returns the text on the screen. */
    public String display() {
        return state.display();
    }

    /** A cable is put in. */
    public void plugIn() {
        state = state.plugIn();
    }

    /** The cable is taken out. */
    public void unplug() {
        state = state.unplug();
    }

    /** A session begins or resumes. */
    public void start() {
        state = state.start();
    }

    /** The grid asks for a break. */
    public void pause() {
        state = state.pause();
    }

    /** The session ends. */
    public void stop() {
        state = state.stop();
    }

    /** The breaker trips. */
    public void trip() {
        state = state.trip();
    }

    /** The tripped breaker is reset. */
    public void reset() {
        state = state.reset();
    }
}
