package failuredetails;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;

/** The storage that one account has paid for. */
public final class Quota {
    private final String account;
    private final byte[] accessKey;
    private final long limit;
    private long used;

    /** Creates an unused quota of so many bytes. */
    public Quota(String account, String accessKey, long limit) {
        this.account = account;
        this.accessKey = accessKey.getBytes(StandardCharsets.UTF_8);
        this.limit = limit;
    }

    /**
     * Counts an upload against the quota. One that is refused counts for nothing.
     *
     * @throws SecurityException if its access key is not the account's
     * @throws QuotaExceededException if it would take the account past its limit
     */
    public void admit(Upload upload) throws QuotaExceededException {
        if (!MessageDigest.isEqual(accessKey, upload.accessKey().getBytes(StandardCharsets.UTF_8))) {
            throw new SecurityException("Invalid request");
        }
        if (upload.bytes() > limit - used) {
            throw new QuotaExceededException("Invalid request");
        }
        used += upload.bytes();
    }

    /** Returns the bytes admitted so far. */
    public long used() {
        return used;
    }

    /** Returns the name of the account. */
    public String account() {
        return account;
    }
}
