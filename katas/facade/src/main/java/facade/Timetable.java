package facade;

/** Follows the bell that rings between lectures. */
public final class Timetable {
    private final Devices.Camera camera;
    private final Devices.Recorder recorder;
    private final Devices.Uplink uplink;
    private boolean live;
    private int take;

    public Timetable(Devices.Camera camera, Devices.Recorder recorder, Devices.Uplink uplink) {
        this.camera = camera;
        this.recorder = recorder;
        this.uplink = uplink;
    }

    /** Ends the stream if the hall is live. Then starts one for the next lecture, unless its title is empty. */
    public void onBell(String nextTitle) {
        if (live) {
            uplink.close();
            recorder.stop(take);
            camera.release();
            live = false;
        }
        if (!nextTitle.isEmpty()) {
            String feed = camera.claim();
            take = recorder.start(feed, nextTitle);
            uplink.open(feed);
            live = true;
        }
    }
}
