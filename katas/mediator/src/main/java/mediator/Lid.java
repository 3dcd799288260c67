package mediator;

/** The cover over the work. It starts closed. */
public final class Lid {
    private Laser laser;
    private boolean open;

    Lid() {}

    void connect(Laser laser) {
        this.laser = laser;
    }

    public void open() {
        open = true;
        laser.stop();
    }

    public void close() {
        open = false;
    }

    public boolean isOpen() {
        return open;
    }
}
