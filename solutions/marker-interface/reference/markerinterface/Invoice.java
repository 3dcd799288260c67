package markerinterface;

/** A bill, which the law says must be kept. */
public record Invoice(String id, String text) implements Archivable {}
