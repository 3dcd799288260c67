package stringlytyped;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The pages of all teams. A page is known by its team and its title, and each of those may be any text. */
public final class Wiki {
    private final Map<String, String> pages = new LinkedHashMap<>();

    /** Creates a page, or replaces its text. */
    public void write(String team, String title, String text) {
        pages.put(key(team, title), text);
    }

    /** Returns the text of a page, if there is such a page. */
    public Optional<String> read(String team, String title) {
        return Optional.ofNullable(pages.get(key(team, title)));
    }

    /** Deletes all the pages of one team. */
    public void deleteTeam(String team) {
        pages.keySet().removeIf(key -> key.startsWith(team + "/"));
    }

    /** Returns the pages whose text contains a word, in the order in which they were created. */
    public List<String> search(String word) {
        return pages.entrySet().stream()
                .filter(page -> page.getValue().contains(word))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static String key(String team, String title) {
        return team + "/" + title;
    }
}
