package overrideannotation;

import java.io.IOException;
import java.net.UnknownHostException;

/** The retry policy for calls to customers' servers. */
public class WebhookPolicy extends RetryPolicy {
    /** Allows five attempts. */
    @Override
    public int maxAttempts() {
        return 5;
    }

    /** Retries any IOException except an unknown host, and no other kind of failure. */
    @Override
    public boolean shouldRetry(Exception failure) {
        return failure instanceof IOException && !(failure instanceof UnknownHostException);
    }

    /** Waits 10 seconds after the first attempt, and twice as long after each further one. */
    @Override
    public long delaySeconds(int attempt) {
        return 10L << (attempt - 1);
    }
}
