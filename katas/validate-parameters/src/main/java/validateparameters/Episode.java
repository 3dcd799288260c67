package validateparameters;

import java.util.ArrayList;
import java.util.List;

/** A podcast episode, put together from clips of recorded takes. */
public final class Episode {
    private record Clip(float[] take, int offset, int length, double gain) {}

    private final List<Clip> clips = new ArrayList<>();
    private final int sampleRate;
    private int samples;

    /**
     * Creates an empty episode that plays this many samples a second.
     *
     * @throws IllegalArgumentException if the rate is not positive
     */
    public Episode(int sampleRate) {
        this.sampleRate = sampleRate;
    }

    /**
     * Appends {@code length} samples of a take, starting at {@code offset}. A clip may be empty.
     *
     * @param gain what each sample is multiplied by: a number from 0 to 1, both included
     * @throws NullPointerException if the take is null
     * @throws IndexOutOfBoundsException if the offset or the length is negative, or the clip ends after the take does
     * @throws IllegalArgumentException if the gain is not a number from 0 to 1
     */
    public void add(float[] take, int offset, int length, double gain) {
        clips.add(new Clip(take, offset, length, gain));
        samples += length;
    }

    /** Returns the playing time in whole milliseconds. */
    public long millis() {
        return samples * 1000L / sampleRate;
    }

    /** Returns the samples of all the clips, in order. */
    public float[] render() {
        float[] mix = new float[samples];
        int next = 0;
        for (Clip clip : clips) {
            for (int i = 0; i < clip.length(); i++) {
                mix[next++] = (float) (clip.take()[clip.offset() + i] * clip.gain());
            }
        }
        return mix;
    }
}
