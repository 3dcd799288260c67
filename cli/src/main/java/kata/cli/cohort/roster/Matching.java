package kata.cli.cohort.roster;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Pairs learners with a roster's people. A learner's id must equal one person's identifier or, failing that, one
 * person's name; case is ignored, and in a name so is the kind of separator. Anything less is reported, not guessed.
 */
public final class Matching {
    private final Map<String, Set<Person>> byIdentifier = new HashMap<>();
    private final Map<String, Set<Person>> byName = new HashMap<>();
    private final Map<String, Person> matched = new HashMap<>();
    private final List<Person> absent = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    public Matching(List<Person> roster, List<String> learnerIds) {
        for (Person person : roster) {
            person.identifiers()
                    .forEach(id -> byIdentifier
                            .computeIfAbsent(exact(id), key -> new LinkedHashSet<>())
                            .add(person));
            person.names()
                    .forEach(name -> byName.computeIfAbsent(loose(name), key -> new LinkedHashSet<>())
                            .add(person));
        }
        Map<Person, List<String>> claims = new LinkedHashMap<>();
        for (String id : roster.isEmpty() ? List.<String>of() : learnerIds) {
            List<Person> candidates = candidates(id);
            if (candidates.size() == 1) {
                claims.computeIfAbsent(candidates.get(0), person -> new ArrayList<>())
                        .add(id);
            } else if (candidates.isEmpty()) {
                warnings.add(id + " is not on the roster. Rename the folder to their id there, or add them to it.");
            } else {
                warnings.add(id + " could be "
                        + String.join(
                                " or ", candidates.stream().map(Person::id).toList())
                        + " on the roster, and is matched to neither. Rename the folder to their id there.");
            }
        }
        claims.forEach((person, ids) -> {
            if (ids.size() == 1) {
                matched.put(ids.get(0), person);
            } else {
                warnings.add(String.join(" and ", ids) + " are duplicates: each matches " + person.id()
                        + " on the roster, so none is matched. Keep one.");
            }
        });
        roster.stream().filter(person -> !claims.containsKey(person)).forEach(absent::add);
    }

    public Optional<Person> personOf(String learnerId) {
        return Optional.ofNullable(matched.get(learnerId));
    }

    /** The learner who is matched to a person. */
    public Optional<String> learnerOf(Person person) {
        return matched.entrySet().stream()
                .filter(entry -> entry.getValue().equals(person))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The people whom no learner matches. */
    public List<Person> absent() {
        return absent;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The one person who may join under this id. A name serves only for someone who has no identifier. */
    public Optional<Person> admits(String id) {
        List<Person> candidates = candidates(id).stream()
                .filter(person -> byIdentifier.containsKey(exact(id))
                        || person.identifiers().isEmpty())
                .toList();
        return candidates.size() == 1 ? Optional.of(candidates.get(0)) : Optional.empty();
    }

    /** The form in which two ids are compared. */
    public static String exact(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFC).strip().toLowerCase(Locale.ROOT);
    }

    private List<Person> candidates(String id) {
        return List.copyOf(byIdentifier.getOrDefault(exact(id), byName.getOrDefault(loose(id), Set.of())));
    }

    private static String loose(String name) {
        return exact(name).replaceAll("[\\s,._-]+", " ");
    }
}
