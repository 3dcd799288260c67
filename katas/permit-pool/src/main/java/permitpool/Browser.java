package permitpool;

import java.io.IOException;

/** A running browser. */
public interface Browser {
    byte[] print(String url) throws IOException;

    /** Ends the browser. It is gone afterwards, even if this throws. */
    void quit();
}
