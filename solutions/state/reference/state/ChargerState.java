package state;

/** What a charger does next. Each event returns the following state, and is refused unless it is overridden. */
public interface ChargerState {
    /** Returns the state in which a standard charger starts. */
    static ChargerState available() {
        return StandardState.AVAILABLE;
    }

    /** Returns the text on the screen. */
    String display();

    default ChargerState plugIn() {
        throw refusal("plug in");
    }

    default ChargerState unplug() {
        throw refusal("unplug");
    }

    default ChargerState start() {
        throw refusal("start");
    }

    default ChargerState pause() {
        throw refusal("pause");
    }

    default ChargerState stop() {
        throw refusal("stop");
    }

    default ChargerState trip() {
        throw refusal("trip");
    }

    default ChargerState reset() {
        throw refusal("reset");
    }

    private IllegalStateException refusal(String event) {
        return new IllegalStateException("Cannot " + event + " while " + display());
    }
}
