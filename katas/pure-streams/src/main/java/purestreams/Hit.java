package purestreams;

/** One request that was served. */
public record Hit(String customer, String path, int status, long bytes) {}
