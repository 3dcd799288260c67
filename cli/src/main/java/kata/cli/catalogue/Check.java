package kata.cli.catalogue;

import java.util.List;

/**
 * One thing that a kata's grader looks at.
 *
 * @param id permanent within its kata
 * @param points zero for a stretch check
 * @param lesson whether this is what the kata teaches, so that the starter must not pass it
 * @param hints from a question to nearly the answer
 */
public record Check(String id, String title, int points, boolean lesson, boolean stretch, List<String> hints) {}
