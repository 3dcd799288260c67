package kata.cli.cohort.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import kata.cli.catalogue.Kata;
import kata.cli.cohort.roster.Column;
import kata.cli.cohort.store.Score;
import kata.cli.cohort.store.Work;
import kata.cli.render.Theme;
import kata.cli.render.Words;
import kata.cli.system.UserError;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/**
 * Scores as tables, a row per learner. A kata that a learner has no score for is left empty, not given 0.
 *
 * @param notices takes what was left out, and why
 */
public record Gradebook(Cohort cohort, Kind kind, Consumer<String> notices) {
    /** Which scores a table holds. It never mixes them, and says which it has. */
    public enum Kind {
        VERIFIED("verified"),
        SELF_REPORTED("self-reported");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public static Kind named(String label) {
            return Stream.of(values())
                    .filter(kind -> kind.label.equalsIgnoreCase(label))
                    .findFirst()
                    .orElseThrow(
                            () -> new UserError("Scores are either verified or self-reported, not '" + label + "'."));
        }
    }

    /** For a spreadsheet. */
    public String csv() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(List.of("id", "name", "email", "section", "scores"), Kata::id, "total", "problem"));
        for (Learner learner : learners(false)) {
            int total = cohort.katas().stream()
                    .mapToInt(kata -> points(learner, kata).orElse(0))
                    .sum();
            List<String> who = List.of(
                    learner.id(),
                    learner.name(),
                    field(learner, Column.EMAIL),
                    field(learner, Column.SECTION),
                    kind.label);
            rows.add(row(who, kata -> cell(learner, kata), String.valueOf(total), learner.problem()));
        }
        return print(rows);
    }

    /** For Canvas's gradebook import, which matches students by the first of these that it can. */
    public String canvas() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(List.of("Student", "ID", "SIS User ID", "SIS Login ID", "Section"), this::heading));
        rows.add(row(List.of("Points Possible", "", "", "", ""), kata -> String.valueOf(kata.maxScore())));
        for (Learner learner : learners(true)) {
            // Another system's "id" could be some other student's number in Canvas.
            boolean fromCanvas =
                    !field(learner, Column.SIS_LOGIN_ID, Column.SIS_USER_ID).isEmpty()
                            || field(learner, Column.ID).matches("\\d+");
            String login = learner.person().isEmpty()
                    ? learner.id()
                    : field(learner, Column.SIS_LOGIN_ID, Column.USERNAME, Column.EMAIL);
            List<String> who = List.of(
                    learner.name(),
                    fromCanvas ? field(learner, Column.ID) : "",
                    field(learner, Column.SIS_USER_ID, Column.ID_NUMBER),
                    login,
                    field(learner, Column.SECTION));
            rows.add(row(who, kata -> cell(learner, kata)));
        }
        return print(rows);
    }

    /** For Moodle's grade import, where the teacher maps one of the first three columns. */
    public String moodle() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(List.of("Email address", "Username", "ID number", "Name"), this::heading));
        for (Learner learner : learners(true)) {
            String username = field(learner, Column.USERNAME, Column.SIS_LOGIN_ID);
            List<String> who = List.of(
                    field(learner, Column.EMAIL),
                    username.isEmpty() ? learner.id() : username,
                    field(learner, Column.ID_NUMBER, Column.SIS_USER_ID, Column.IDENTIFIER, Column.ID),
                    learner.name());
            rows.add(row(who, kata -> cell(learner, kata)));
        }
        return print(rows);
    }

    /** One unknown user fails a whole import, so with a roster, an import leaves out whoever is not on it. */
    private List<Learner> learners(boolean forImport) {
        boolean hasRoster =
                cohort.learners().stream().anyMatch(learner -> learner.person().isPresent());
        List<Learner> kept = new ArrayList<>();
        long unverified = 0;
        for (Learner learner : cohort.learners()) {
            if (forImport && hasRoster && learner.person().isEmpty()) {
                notices.accept("Left out " + learner.id() + ", who is not matched to the roster.");
                continue;
            }
            kept.add(learner);
            unverified += cohort.katas().stream()
                    .flatMap(kata -> learner.work(kata.id()).stream())
                    .filter(work ->
                            !work.current().verified() && !work.current().onlyStarted())
                    .count();
        }
        if (kind == Kind.VERIFIED && unverified > 0) {
            notices.accept("This file has verified scores only, and lacks "
                    + Words.count(unverified, "newer self-reported result") + ". To regrade: kata cohort grade");
        }
        return kept;
    }

    private String heading(Kata kata) {
        return kata.id() + " (" + kind.label + ")";
    }

    private String cell(Learner learner, Kata kata) {
        return points(learner, kata).map(String::valueOf).orElse("");
    }

    private Optional<Integer> points(Learner learner, Kata kata) {
        Function<Work, Optional<Score>> score = kind == Kind.VERIFIED
                ? Work::grade
                : work -> Optional.of(work.activity().latest());
        return learner.work(kata.id())
                .flatMap(score)
                .filter(found -> !found.onlyStarted())
                .map(found -> Insights.points(found, kata));
    }

    private List<String> row(List<String> before, Function<Kata, String> perKata, String... after) {
        List<String> row = new ArrayList<>(before);
        cohort.katas().forEach(kata -> row.add(perKata.apply(kata)));
        row.addAll(List.of(after));
        return row;
    }

    /** The first of these columns that the learner's line of the roster has. */
    private static String field(Learner learner, Column... columns) {
        return learner.person().stream()
                .flatMap(person -> Stream.of(columns).map(person::get))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String print(List<List<String>> rows) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(
                text, CSVFormat.RFC4180.builder().setRecordSeparator('\n').get())) {
            for (List<String> row : rows) {
                printer.printRecord(row.stream().map(Gradebook::inert));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().stripTrailing();
    }

    /** A spreadsheet runs a cell that starts like a formula, also after a semicolon where that is its separator. */
    private static String inert(String cell) {
        return Theme.PLAIN.safe(cell).replaceAll("(^|;)(\\s*[=+@-])", "$1'$2");
    }
}
