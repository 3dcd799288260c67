package methodsignatures;

public record Corner(int left, int top) {}
