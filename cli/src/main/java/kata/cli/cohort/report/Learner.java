package kata.cli.cohort.report;

import java.util.Map;
import java.util.Optional;
import kata.cli.cohort.roster.Person;
import kata.cli.cohort.store.Work;

/**
 * One learner in a report.
 *
 * @param person their line of the roster
 * @param problem what is wrong with what they handed in, or empty
 * @param joined whether a machine holds their token
 * @param revision when anything of theirs last changed
 * @param works by kata id
 */
public record Learner(
        String id, Optional<Person> person, String problem, boolean joined, long revision, Map<String, Work> works) {
    public String name() {
        return person.map(Person::name).filter(name -> !name.isEmpty()).orElse(id);
    }

    public Optional<Work> work(String kata) {
        return Optional.ofNullable(works.get(kata));
    }
}
