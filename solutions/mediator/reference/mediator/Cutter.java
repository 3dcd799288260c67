package mediator;

/**
 * A laser cutter. No call leaves the laser on while the lid is open or the fan is jammed, and closing the lid does not
 * restart it. The fan starts when the laser starts, and stops when it stops.
 */
public final class Cutter {
    private final Lid lid = new Lid(this::react);
    private final Fan fan = new Fan(this::react);
    private final Laser laser = new Laser(this::react);

    /** Starts to cut, if that is safe. */
    public void start() {
        if (isSafe()) {
            laser.start();
        }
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

    private void react(Event event) {
        switch (event) {
            case LID_OPENED, FAN_JAMMED -> laser.stop();
            case LASER_STOPPED -> fan.stop();
            case LASER_STARTED -> {
                if (isSafe()) {
                    fan.start();
                } else {
                    laser.stop();
                }
            }
        }
    }

    private boolean isSafe() {
        return !lid.isOpen() && !fan.isJammed();
    }
}
