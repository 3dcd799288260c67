package mediator;

/** The fume extractor. It starts at rest. */
public final class Fan {
    private final Mediator mediator;
    private boolean running;
    private boolean jammed;

    public Fan(Mediator mediator) {
        this.mediator = mediator;
    }

    /** Starts the fan, unless it is jammed. */
    public void start() {
        running = !jammed;
    }

    public void stop() {
        running = false;
    }

    /** Called when the blades are blocked. The fan stops, and stays jammed for good. */
    public void jam() {
        if (!jammed) {
            jammed = true;
            running = false;
            mediator.report(Event.FAN_JAMMED);
        }
    }

    public boolean isRunning() {
        return running;
    }

    public boolean isJammed() {
        return jammed;
    }
}
