package composite;

import java.util.List;

/** A recording that plays for a fixed time. */
public record Clip(String title, int seconds) implements Segment {
    @Override
    public List<String> cues() {
        return List.of(title);
    }
}
