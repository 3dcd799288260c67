package futurefanout;

import java.io.IOException;

/** One part of the archive. */
public interface Shard {
    /** Counts the mails that match. It may take long, and stops when its thread is interrupted. */
    int count(String query) throws IOException, InterruptedException;
}
