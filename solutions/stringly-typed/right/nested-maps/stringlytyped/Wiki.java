package stringlytyped;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

public class Wiki {
    private final Map<String, Map<String, String>> teams = new HashMap<>();
    private final List<PageId> created = new ArrayList<>();

    public void write(String team, String title, String text) {
        if (teams.computeIfAbsent(team, unused -> new HashMap<>()).put(title, text) == null) {
            created.add(new PageId(team, title));
        }
    }

    public Optional<String> read(String team, String title) {
        return Optional.ofNullable(teams.getOrDefault(team, Map.of()).get(title));
    }

    public void deleteTeam(String team) {
        teams.remove(team);
        created.removeIf(id -> team.equals(id.team()));
    }

    public List<PageId> search(String word) {
        List<PageId> hits = new ArrayList<>(created);
        hits.removeIf(id -> !teams.get(id.team()).get(id.title()).contains(word));
        return hits;
    }
}
