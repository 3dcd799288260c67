package factorymethod;

/** Samples as readable text, such as {@code #2: 14 -3 9}. */
final class TextChunk implements Chunk {
    private final StringBuilder text;

    TextChunk(int number) {
        text = new StringBuilder("#" + number + ":");
    }

    @Override
    public void add(int sample) {
        text.append(' ').append(sample);
    }

    @Override
    public String encode() {
        return text.toString();
    }
}
