package mediator;

/** The fume extractor. It starts at rest. */
public final class Fan {
    private Laser laser;
    private boolean running;
    private boolean jammed;

    Fan() {}

    void connect(Laser laser) {
        this.laser = laser;
    }

    void start() {
        running = !jammed;
    }

    void stop() {
        running = false;
    }

    /** Called when the blades are blocked. The fan stops, and stays jammed for good. */
    public void jam() {
        jammed = true;
        running = false;
        laser.stop();
    }

    public boolean isRunning() {
        return running;
    }

    public boolean isJammed() {
        return jammed;
    }
}
