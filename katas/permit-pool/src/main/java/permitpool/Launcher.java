package permitpool;

import java.io.IOException;

/** Starts browsers. It is safe for any number of threads. */
public interface Launcher {
    /** Starts a browser. If this throws, none is running. */
    Browser launch() throws IOException;
}
