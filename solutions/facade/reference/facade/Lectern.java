package facade;

/** The one button at the front of the hall. */
public final class Lectern {
    private final Studio studio;

    public Lectern(Studio studio) {
        this.studio = studio;
    }

    /** Ends the stream if the hall is live, and otherwise starts one with this title. */
    public void press(String title) {
        if (studio.isLive()) {
            studio.signOff();
        } else {
            studio.goLive(title);
        }
    }
}
