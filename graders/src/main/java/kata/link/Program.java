package kata.link;

import java.util.List;
import java.util.Map;
import kata.wire.Source;

/** An answer to a kata, compiled, with a grader that fits it. */
public record Program(List<Source> sources, Map<String, byte[]> classes, Linked grader) {}
