package kata.cli.pack;

import java.util.List;
import kata.wire.Source;

/**
 * A complete set of sources that a kata's grader is proved on.
 *
 * @param line where answers.toml declares it, or 0
 * @param fails for a mistake, the check that must catch it; otherwise empty
 * @param shortcut whether it is a mistake that silences the symptom without the lesson
 */
public record Answer(Kind kind, String name, int line, List<Source> sources, String fails, boolean shortcut) {
    /** What an answer is expected to do. */
    public enum Kind {
        STARTER,
        REFERENCE,
        RIGHT,
        MISTAKE
    }
}
