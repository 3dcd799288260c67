package minimizeaccess;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

public class UploadPolicy {
    public static final long DEFAULT_MAX_BYTES = 5_000_000;
    private static final String[] TYPES = {"png", "jpg", "pdf", "txt"};
    private final Limit limit;

    public UploadPolicy(long maxBytes) {
        limit = new Limit(maxBytes);
    }

    public static List<String> allowedTypes() {
        return Arrays.asList(TYPES.clone());
    }

    public boolean accepts(String fileName, long bytes) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return limit.covers(bytes) && Arrays.stream(TYPES).anyMatch(type -> name.endsWith("." + type));
    }

    @Override
    public String toString() {
        return "up to " + limit.most();
    }

    private record Limit(long most) {
        boolean covers(long bytes) {
            return 0 < bytes && bytes <= most;
        }
    }
}
