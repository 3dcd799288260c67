package trywithresources;

import java.io.Closeable;
import java.io.IOException;

/** Where the tables are. */
public interface Database {
    Cursor query(String table) throws IOException;

    /** The rows of a table. It holds a connection until it is closed. */
    interface Cursor extends Closeable {
        /** Returns the next row, or null after the last. */
        String next() throws IOException;
    }
}
