package kata.cli.cohort.report;

import java.util.List;
import kata.cli.catalogue.Kata;
import kata.cli.cohort.store.Assignments.Assignment;

/**
 * A cohort at one moment. Every report and the dashboard are views of this.
 *
 * @param katas those that anyone has worked on or that are assigned, by track
 * @param warnings learners and roster lines that do not pair up
 */
public record Cohort(
        List<Kata> katas, List<Learner> learners, List<Assignment> assignments, List<String> warnings, long revision) {}
