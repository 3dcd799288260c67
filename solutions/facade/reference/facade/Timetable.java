package facade;

/** Follows the bell that rings between lectures. */
public final class Timetable {
    private final Studio studio;

    public Timetable(Studio studio) {
        this.studio = studio;
    }

    /** Ends the stream if the hall is live. Then starts one for the next lecture, unless its title is empty. */
    public void onBell(String nextTitle) {
        studio.signOff();
        if (!nextTitle.isEmpty()) {
            studio.goLive(nextTitle);
        }
    }
}
