package kata.cli.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import kata.cli.catalogue.Catalogue;
import kata.cli.catalogue.Kata;

/**
 * What a log adds up to. Ids that no installed pack knows are kept, and simply never asked for.
 *
 * @param standings by kata id
 * @param starts the ids of started katas, the one last started first
 */
public record Progress(Map<String, Standing> standings, List<String> starts) {
    public static final Progress NONE = new Progress(Map.of(), List.of());

    /** The progress after these further events, which are in order of time. */
    public Progress after(List<Event> events) {
        Map<String, Standing> now = new HashMap<>(standings);
        List<String> order = new ArrayList<>(starts);
        for (Event event : events) {
            if (event.detail() instanceof Event.Unknown) {
                continue;
            }
            now.put(event.kata(), now.getOrDefault(event.kata(), Standing.NEW).after(event));
            if (event.detail() instanceof Event.Started) {
                order.remove(event.kata());
                order.add(0, event.kata());
            }
        }
        return new Progress(Map.copyOf(now), List.copyOf(order));
    }

    public Standing of(Kata kata) {
        return standings.getOrDefault(kata.id(), Standing.NEW);
    }

    /** How many of these katas have passed. */
    public int passed(List<Kata> katas) {
        int passed = 0;
        for (Kata kata : katas) {
            passed += of(kata).passed() ? 1 : 0;
        }
        return passed;
    }

    public Optional<Kata> lastStarted(Catalogue catalogue) {
        for (String id : starts) {
            if (catalogue.byId(id).isPresent()) {
                return catalogue.byId(id);
            }
        }
        return Optional.empty();
    }
}
