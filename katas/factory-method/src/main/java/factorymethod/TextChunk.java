package factorymethod;

/** Samples as readable text, such as {@code #2: 14 -3 9}. */
final class TextChunk {
    private final StringBuilder text;
    private int size;

    TextChunk(int number) {
        text = new StringBuilder("#" + number + ":");
    }

    void add(int sample) {
        text.append(' ').append(sample);
        size++;
    }

    int size() {
        return size;
    }

    String encode() {
        return text.toString();
    }
}
