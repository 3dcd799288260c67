package mediator;

/** The beam. It starts off. */
public final class Laser {
    private final Lid lid;
    private final Fan fan;
    private boolean on;

    Laser(Lid lid, Fan fan) {
        this.lid = lid;
        this.fan = fan;
    }

    void start() {
        if (!lid.isOpen() && !fan.isJammed()) {
            on = true;
            fan.start();
        }
    }

    void stop() {
        on = false;
        fan.stop();
    }

    public boolean isOn() {
        return on;
    }
}
