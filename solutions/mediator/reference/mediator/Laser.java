package mediator;

/** The beam. It starts off. */
public final class Laser {
    private final Mediator mediator;
    private boolean on;

    public Laser(Mediator mediator) {
        this.mediator = mediator;
    }

    public void start() {
        if (!on) {
            on = true;
            mediator.report(Event.LASER_STARTED);
        }
    }

    public void stop() {
        if (on) {
            on = false;
            mediator.report(Event.LASER_STOPPED);
        }
    }

    public boolean isOn() {
        return on;
    }
}
