package mediator;

/**
 * A laser cutter. No call leaves the laser on while the lid is open or the fan is jammed, and closing the lid does not
 * restart it. The fan starts when the laser starts, and stops when it stops.
 */
public final class Cutter {
    private final Lid lid = new Lid();
    private final Fan fan = new Fan();
    private final Laser laser = new Laser(lid, fan);

    public Cutter() {
        lid.connect(laser);
        fan.connect(laser);
    }

    /** Starts to cut, if that is safe. */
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
