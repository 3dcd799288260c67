package facade;

/** The one button at the front of the hall. */
public final class Lectern {
    private final Devices.Camera camera;
    private final Devices.Recorder recorder;
    private final Devices.Uplink uplink;
    private boolean live;
    private int take;

    public Lectern(Devices.Camera camera, Devices.Recorder recorder, Devices.Uplink uplink) {
        this.camera = camera;
        this.recorder = recorder;
        this.uplink = uplink;
    }

    /** Ends the stream if the hall is live, and otherwise starts one with this title. */
    public void press(String title) {
        if (live) {
            uplink.close();
            recorder.stop(take);
            camera.release();
        } else {
            String feed = camera.claim();
            take = recorder.start(feed, title);
            uplink.open(feed);
        }
        live = !live;
    }
}
