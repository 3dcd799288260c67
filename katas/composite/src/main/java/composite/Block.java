package composite;

import java.util.ArrayList;
import java.util.List;

/** A stretch of air time, such as a bulletin or a whole show. Titles need not be unique. */
public final class Block {
    private final String title;
    private final List<Clip> clips = new ArrayList<>();

    public Block(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Adds a clip at the end. */
    public void add(Clip clip) {
        clips.add(clip);
    }

    /** Adds the contents of another block at the end. */
    public void add(Block other) {
        clips.addAll(other.clips);
    }

    /** Returns the running time. */
    public int seconds() {
        return clips.stream().mapToInt(Clip::seconds).sum();
    }

    /** Returns what the presenter announces, in playing order. A block has no cue of its own. */
    public List<String> cues() {
        return clips.stream().map(Clip::title).toList();
    }
}
