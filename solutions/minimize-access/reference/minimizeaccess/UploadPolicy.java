package minimizeaccess;

import java.util.List;

/** Decides which files may be attached to a support ticket. */
public final class UploadPolicy {
    /** The size limit that most sites use. */
    public static final long DEFAULT_MAX_BYTES = 5_000_000;

    private static final List<String> ALLOWED_TYPES = List.of("png", "jpg", "pdf", "txt");

    private final long maxBytes;

    public UploadPolicy(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** Returns the file types that may be uploaded, as an unmodifiable list in the upload form's order. */
    public static List<String> allowedTypes() {
        return ALLOWED_TYPES;
    }

    /** Accepts a file of an allowed type, in any letter case, that is neither empty nor over the limit. */
    public boolean accepts(String fileName, long bytes) {
        return fits(bytes) && ALLOWED_TYPES.contains(FileNames.extension(fileName));
    }

    private boolean fits(long bytes) {
        return bytes > 0 && bytes <= maxBytes;
    }
}
