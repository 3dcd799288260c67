package executors;

import java.io.IOException;

/** Makes thumbnails. It is safe for any number of threads. */
public interface Scaler {
    /** Scales a photo down, and returns the name of the thumbnail. */
    String scale(String photo) throws IOException;
}
