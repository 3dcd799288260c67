package overrideannotation;

import java.util.ArrayList;
import java.util.List;

/** Decides whether and when a failed request is sent again. Part of the HTTP library; subclasses tune it. */
public class RetryPolicy {
    /** Returns how often a request is tried in all. */
    public int maxAttempts() {
        return 3;
    }

    /** Tells whether this failure is worth another try. */
    public boolean shouldRetry(Exception failure) {
        return true;
    }

    /** Returns the pause after a failed attempt. The first attempt is number 1. */
    public long delaySeconds(int attempt) {
        return 0;
    }

    /** Returns the pauses between the attempts of a request that keeps failing in this way. */
    public final List<Long> schedule(Exception failure) {
        List<Long> pauses = new ArrayList<>();
        for (int attempt = 1; attempt < maxAttempts() && shouldRetry(failure); attempt++) {
            pauses.add(delaySeconds(attempt));
        }
        return pauses;
    }
}
