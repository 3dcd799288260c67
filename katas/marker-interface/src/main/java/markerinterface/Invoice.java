package markerinterface;

/** A bill, which the law says must be kept. */
@Archivable
public record Invoice(String id, String text) implements Document {}
