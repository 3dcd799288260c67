package overrideannotation;

import java.io.IOException;
import java.net.UnknownHostException;

/** The retry policy for calls to customers' servers. */
public class WebhookPolicy extends RetryPolicy {
    /** Allows five attempts. */
    public int maxAttempts() {
        return 5;
    }

    /** Retries any IOException except an unknown host, and no other kind of failure. */
    public boolean shouldRetry(IOException failure) {
        return !(failure instanceof UnknownHostException);
    }

    /** Waits 10 seconds after the first attempt, and twice as long after each further one. */
    public long delaySeconds(long attempt) {
        return 10L << (attempt - 1);
    }
}
