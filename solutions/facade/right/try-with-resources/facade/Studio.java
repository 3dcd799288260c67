package facade;

public class Studio {
    private interface Undo extends AutoCloseable {
        @Override
        void close();
    }

    private final Devices.Camera camera;
    private final Devices.Recorder recorder;
    private final Devices.Uplink uplink;
    private boolean live;
    private int take;

    public Studio(Devices.Camera camera, Devices.Recorder recorder, Devices.Uplink uplink) {
        this.camera = camera;
        this.recorder = recorder;
        this.uplink = uplink;
    }

    boolean isLive() {
        return live;
    }

    public void goLive(String title) {
        if (!live) {
            String feed = camera.claim();
            try (Undo claimed = () -> unlessLive(camera::release)) {
                take = recorder.start(feed, title);
                try (Undo started = () -> unlessLive(() -> recorder.stop(take))) {
                    uplink.open(feed);
                    live = true;
                }
            }
        }
    }

    public void signOff() {
        if (live) {
            live = false;
            try (Undo claimed = camera::release;
                    Undo started = () -> recorder.stop(take)) {
                uplink.close();
            }
        }
    }

    private void unlessLive(Runnable undo) {
        if (!live) {
            undo.run();
        }
    }
}
