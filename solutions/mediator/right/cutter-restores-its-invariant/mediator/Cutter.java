package mediator;

public class Cutter implements Mediator {
    private final Lid lid = new Lid(this);
    private final Fan fan = new Fan(this);
    private final Laser laser = new Laser(this);

    public void report(Event event) {
        if (lid.isOpen() || fan.isJammed()) {
            laser.stop();
        }
        if (laser.isOn()) {
            fan.start();
        } else {
            fan.stop();
        }
    }

    public void start() {
        laser.start();
    }

    public void stop() {
        laser.stop();
    }

    public Lid lid() {
        return lid;
    }

    public Fan fan() {
        return fan;
    }

    public Laser laser() {
        return laser;
    }
}
