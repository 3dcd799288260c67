package facade;

/** The drivers of a lecture hall. Any call may throw a new {@link RuntimeException}, and has then done nothing. */
public final class Devices {
    private Devices() {}

    public interface Camera {
        /** Takes the camera for exclusive use, and returns the name of its feed. */
        String claim();

        void release();
    }

    public interface Recorder {
        /** Starts to record a feed, and returns the number of the take. */
        int start(String feed, String title);

        void stop(int take);
    }

    public interface Uplink {
        void open(String feed);

        void close();
    }
}
