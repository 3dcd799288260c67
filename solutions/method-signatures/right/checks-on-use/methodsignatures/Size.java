package methodsignatures;

public record Size(int width, int height) {}
