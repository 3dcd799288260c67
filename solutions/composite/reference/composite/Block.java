package composite;

import java.util.ArrayList;
import java.util.List;

/** A stretch of air time, such as a bulletin or a whole show. Titles need not be unique. */
public final class Block implements Segment {
    private final String title;
    private final List<Segment> parts = new ArrayList<>();

    public Block(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /**
     * Adds a segment at the end. Later changes to it show in this block.
     *
     * @throws IllegalArgumentException if this block would then be inside itself
     */
    public void add(Segment segment) {
        if (isWithin(segment)) {
            throw new IllegalArgumentException(title + " cannot be inside itself");
        }
        parts.add(segment);
    }

    @Override
    public int seconds() {
        return parts.stream().mapToInt(Segment::seconds).sum();
    }

    /** Returns what the presenter announces, in playing order. A block has no cue of its own. */
    @Override
    public List<String> cues() {
        return parts.stream().flatMap(part -> part.cues().stream()).toList();
    }

    private boolean isWithin(Segment segment) {
        return segment instanceof Block block
                && (block == this || block.parts.stream().anyMatch(this::isWithin));
    }
}
