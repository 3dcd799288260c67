package failuredetails;

/** An upload does not fit into what is left of a quota. */
public class QuotaExceededException extends Exception {
    private static final long serialVersionUID = 1L;

    private final long requested;
    private final long used;
    private final long limit;

    public QuotaExceededException(String account, String fileName, long requested, long used, long limit) {
        super(fileName + " needs " + requested + " bytes, but " + account + " has used " + used + " of " + limit);
        this.requested = requested;
        this.used = used;
        this.limit = limit;
    }

    /** Returns the size of the refused upload, in bytes. */
    public long requested() {
        return requested;
    }

    /** Returns the bytes that were in use when it was refused. */
    public long used() {
        return used;
    }

    /** Returns the account's limit, in bytes. */
    public long limit() {
        return limit;
    }
}
