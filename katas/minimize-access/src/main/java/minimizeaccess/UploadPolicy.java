package minimizeaccess;

/** Decides which files may be attached to a support ticket. */
public final class UploadPolicy {
    /** The size limit that most sites use. */
    public static final long DEFAULT_MAX_BYTES = 5_000_000;

    /** The file types that may be uploaded, in the order in which the upload form shows them. */
    public static final String[] ALLOWED_TYPES = {"png", "jpg", "pdf", "txt"};

    public final long maxBytes;

    public UploadPolicy(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** Accepts a file of an allowed type, in any letter case, that is neither empty nor over the limit. */
    public boolean accepts(String fileName, long bytes) {
        return fits(bytes) && isAllowed(FileNames.extension(fileName));
    }

    public boolean fits(long bytes) {
        return bytes > 0 && bytes <= maxBytes;
    }

    public static boolean isAllowed(String type) {
        for (String allowed : ALLOWED_TYPES) {
            if (allowed.equals(type)) {
                return true;
            }
        }
        return false;
    }
}
