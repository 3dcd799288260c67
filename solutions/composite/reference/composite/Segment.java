package composite;

import java.util.List;

/** Anything that takes up air time. */
public interface Segment {
    /** Returns the running time. */
    int seconds();

    /** Returns what the presenter announces, in playing order. */
    List<String> cues();
}
