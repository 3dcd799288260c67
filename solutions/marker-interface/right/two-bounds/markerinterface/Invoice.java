package markerinterface;

public record Invoice(String id, String text) implements Document, Archivable {}
