package facade;

import java.util.ArrayDeque;
import java.util.Deque;

/** Starts and ends a hall's stream. When a call throws, all that could be undone has been, and the hall is not live. */
public final class Studio {
    private final Devices.Camera camera;
    private final Devices.Recorder recorder;
    private final Devices.Uplink uplink;
    private final Deque<Runnable> undos = new ArrayDeque<>();

    public Studio(Devices.Camera camera, Devices.Recorder recorder, Devices.Uplink uplink) {
        this.camera = camera;
        this.recorder = recorder;
        this.uplink = uplink;
    }

    public boolean isLive() {
        return !undos.isEmpty();
    }

    /** Starts to record and stream, unless the hall is live already. */
    public void goLive(String title) {
        if (isLive()) {
            return;
        }
        try {
            String feed = camera.claim();
            undos.push(camera::release);
            int take = recorder.start(feed, title);
            undos.push(() -> recorder.stop(take));
            uplink.open(feed);
            undos.push(uplink::close);
        } catch (RuntimeException failure) {
            undoTheRest(failure);
            throw failure;
        }
    }

    /** Ends the stream, if there is one. */
    public void signOff() {
        try {
            while (!undos.isEmpty()) {
                undos.pop().run();
            }
        } catch (RuntimeException first) {
            undoTheRest(first);
            throw first;
        }
    }

    private void undoTheRest(RuntimeException first) {
        while (!undos.isEmpty()) {
            try {
                undos.pop().run();
            } catch (RuntimeException later) {
                first.addSuppressed(later);
            }
        }
    }
}
