package markerinterface;

public interface Archivable {}
