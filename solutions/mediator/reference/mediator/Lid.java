package mediator;

/** The cover over the work. It starts closed. */
public final class Lid {
    private final Mediator mediator;
    private boolean open;

    public Lid(Mediator mediator) {
        this.mediator = mediator;
    }

    public void open() {
        if (!open) {
            open = true;
            mediator.report(Event.LID_OPENED);
        }
    }

    public void close() {
        open = false;
    }

    public boolean isOpen() {
        return open;
    }
}
