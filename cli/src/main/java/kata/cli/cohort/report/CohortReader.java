package kata.cli.cohort.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import kata.cli.catalogue.Catalogue;
import kata.cli.catalogue.Kata;
import kata.cli.cohort.roster.Matching;
import kata.cli.cohort.roster.Person;
import kata.cli.cohort.store.Assignments;
import kata.cli.cohort.store.Assignments.Assignment;
import kata.cli.cohort.store.Database;
import kata.cli.cohort.store.Members;
import kata.cli.cohort.store.Records;
import kata.cli.cohort.store.Settings;
import kata.cli.cohort.store.Work;
import org.jspecify.annotations.Nullable;

/** Reads a cohort, and after the first time only the learners who have changed. Thread-safe. */
public final class CohortReader {
    private final Database database;
    private final Catalogue catalogue;
    private @Nullable Cohort last;

    public CohortReader(Database database, Catalogue catalogue) {
        this.database = database;
        this.catalogue = catalogue;
    }

    public synchronized Cohort read() {
        Cohort before = last;
        Cohort now = database.snapshot(() -> {
            long revision = new Settings(database).revision();
            return before != null && before.revision() == revision
                    ? before
                    : read(revision, before == null ? List.of() : before.learners());
        });
        last = now;
        return now;
    }

    /** The katas that an assignment asks for, of those that are installed. */
    public static List<Kata> katasOf(Assignment assignment, Catalogue catalogue) {
        return catalogue.katas().stream()
                .filter(kata -> assignment.target().equals(kata.id())
                        || assignment.target().equals(Assignment.TRACK + kata.track()))
                .toList();
    }

    private Cohort read(long revision, List<Learner> before) {
        Map<String, Learner> known = new HashMap<>();
        before.forEach(learner -> known.put(learner.id(), learner));
        Records records = new Records(database);
        List<Records.Head> heads = records.heads();
        Matching matching = new Matching(
                new Members(database).roster(),
                heads.stream().map(Records.Head::id).toList());

        List<Learner> learners = new ArrayList<>();
        Set<String> worked = new HashSet<>();
        Set<String> ids = new HashSet<>();
        for (Records.Head head : heads) {
            Learner earlier = known.get(head.id());
            Map<String, Work> works = earlier != null && earlier.revision() == head.revision()
                    ? earlier.works()
                    : records.works(head.id());
            learners.add(new Learner(
                    head.id(), matching.personOf(head.id()), head.problem(), head.joined(), head.revision(), works));
            worked.addAll(works.keySet());
            ids.add(head.id());
        }
        for (Person person : matching.absent()) {
            // An id that is taken belongs to a learner who matches several people, and a warning says so.
            if (ids.add(person.id())) {
                learners.add(new Learner(person.id(), Optional.of(person), "Handed in nothing.", false, 0, Map.of()));
            }
        }
        learners.sort(Comparator.comparing(Learner::id, String.CASE_INSENSITIVE_ORDER));

        List<Assignment> assignments = new Assignments(database).all();
        assignments.forEach(assignment -> katasOf(assignment, catalogue).forEach(kata -> worked.add(kata.id())));
        List<Kata> katas = catalogue.byTrack().values().stream()
                .flatMap(List::stream)
                .filter(kata -> worked.contains(kata.id()))
                .toList();
        List<String> warnings = new ArrayList<>(matching.warnings());
        Set<String> unknown = new TreeSet<>(worked);
        katas.forEach(kata -> unknown.remove(kata.id()));
        if (!unknown.isEmpty()) {
            warnings.add("Left out, since none of your packs has them: "
                    + String.join(", ", unknown.stream().limit(8).toList()) + ".");
        }
        return new Cohort(katas, List.copyOf(learners), assignments, warnings, revision);
    }
}
