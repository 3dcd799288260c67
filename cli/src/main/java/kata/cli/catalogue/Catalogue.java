package kata.cli.catalogue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import kata.cli.system.NearMiss;
import kata.cli.system.UserError;

/** Katas in their learning order, and the names that people call them by. */
public final class Catalogue {
    private static final int MOST_CANDIDATES = 12;

    private final Map<String, Kata> byId = new LinkedHashMap<>();

    public Catalogue(List<Kata> katas) {
        for (Kata kata : katas) {
            byId.put(kata.id(), kata);
        }
    }

    public List<Kata> katas() {
        return List.copyOf(byId.values());
    }

    public Optional<Kata> byId(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The katas of each track, with the tracks in the order in which a learner meets them. */
    public Map<String, List<Kata>> byTrack() {
        Map<String, List<Kata>> tracks = new LinkedHashMap<>();
        for (Kata kata : byId.values()) {
            tracks.computeIfAbsent(kata.track(), track -> new ArrayList<>()).add(kata);
        }
        return tracks;
    }

    /** The katas of a track, named in any letter case. */
    public List<Kata> track(String name) {
        Map<String, List<Kata>> tracks = byTrack();
        List<Kata> katas = tracks.get(name.toLowerCase(Locale.ROOT));
        if (katas == null) {
            throw new UserError("There is no track named '" + name + "'." + NearMiss.suggest(name, tracks.keySet())
                    + " The tracks are: " + String.join(", ", tracks.keySet()) + ".");
        }
        return katas;
    }

    /** The first of the easiest katas that pass the test: every easy kata comes before any harder one. */
    public Optional<Kata> next(Predicate<Kata> open) {
        Kata next = null;
        for (Kata kata : byId.values()) {
            if (open.test(kata) && (next == null || kata.difficulty().compareTo(next.difficulty()) < 0)) {
                next = kata;
            }
        }
        return Optional.ofNullable(next);
    }

    /** The kata with this id, alias, book item number or unique prefix, in any letter case. */
    public Kata named(String name) {
        String word = name.strip().toLowerCase(Locale.ROOT);
        Kata exact = byId.get(word);
        if (exact != null) {
            return exact;
        }
        List<Kata> prefixed = new ArrayList<>();
        List<String> names = new ArrayList<>(byId.keySet());
        for (Kata kata : byId.values()) {
            if (kata.aliases().contains(word)
                    || (kata.item().isPresent() && word.equals("" + kata.item().getAsInt()))) {
                return kata;
            }
            names.addAll(kata.aliases());
            if (kata.id().startsWith(word) || kata.aliases().stream().anyMatch(alias -> alias.startsWith(word))) {
                prefixed.add(kata);
            }
        }
        if (prefixed.size() == 1) {
            return prefixed.get(0);
        }
        if (prefixed.isEmpty() || word.isEmpty()) {
            String near = word.matches("\\d*") ? "" : NearMiss.suggest(word, names);
            throw new UserError("There is no kata named '" + name + "'." + near + " To see them all: kata list");
        }
        List<String> ids =
                prefixed.stream().map(Kata::id).limit(MOST_CANDIDATES).toList();
        throw new UserError("'" + name + "' could be " + String.join(", ", ids)
                + (prefixed.size() > ids.size() ? " or others" : "") + ". Type more of the name.");
    }
}
