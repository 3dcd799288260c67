package latches;

import java.io.IOException;

/** One simulated customer. */
public interface Session {
    void connect() throws IOException;

    void send() throws IOException;
}
