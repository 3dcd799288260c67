package trywithresources;

import java.io.Closeable;
import java.io.IOException;

/** Where the exports go. */
public interface Storage {
    Upload create(String fileName) throws IOException;

    /** A file that is being written. Closing it sends what is left, and can fail like any write. */
    interface Upload extends Closeable {
        void write(String row) throws IOException;
    }
}
