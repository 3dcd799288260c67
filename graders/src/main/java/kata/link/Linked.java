package kata.link;

import java.util.Map;

/**
 * A grader compiled against one particular API.
 *
 * @param classes the grader's class files
 * @param blocked for each grader method that this API cannot support, what it waits for
 */
public record Linked(Map<String, byte[]> classes, Map<String, String> blocked) {}
