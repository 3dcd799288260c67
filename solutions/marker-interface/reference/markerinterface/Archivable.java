package markerinterface;

/** Marks a kind of {@link Document} that may be kept in the permanent archive. */
public interface Archivable extends Document {}
