package kata.cli.verify;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import kata.cli.catalogue.Check;
import kata.cli.catalogue.Kata;
import kata.cli.grading.CheckResult;
import kata.cli.grading.Result;
import kata.cli.grading.Status;
import kata.cli.pack.Answer;
import kata.cli.pack.Answer.Kind;
import kata.cli.pack.Answers;
import kata.cli.pack.GraderCompiler;
import kata.cli.pack.Manifest;
import kata.cli.verify.Finding.Rule;
import kata.wire.Message.Ending;
import kata.wire.Problem;

/** Holds one kata's graded answers to the rules. */
final class Rules {
    private static final int LEAST_MISTAKES = 3;
    private static final Pattern INTERNALS = Pattern.compile(
            "Grader\\b|\\bgrader\\.[A-Z]|kata\\.probe|org\\.junit|expected: <"
                    + "|NoSuch(Method|Field)Error|NoClassDefFoundError|AbstractMethodError|IncompatibleClassChangeError|\\$\\$Lambda");

    private final Kata kata;
    private final List<Graded> answers;
    private final List<Finding> findings = new ArrayList<>();

    private Rules(Kata kata, List<Graded> answers) {
        this.kata = kata;
        this.answers = answers;
    }

    static List<Finding> apply(Kata kata, List<Graded> answers) {
        Rules rules = new Rules(kata, answers);
        for (Graded graded : answers) {
            if (rules.wasGraded(graded)) {
                switch (graded.answer().kind()) {
                    case STARTER -> rules.starterFails(graded.result());
                    case REFERENCE, RIGHT -> rules.passes(graded);
                    case MISTAKE -> rules.isCaught(graded);
                }
                rules.evidenceIsWorded(graded);
            }
        }
        rules.hasAnotherAnswer();
        rules.hasEnoughMistakes();
        kata.checks().forEach(rules::canFail);
        kata.checks().forEach(rules::hintsRise);
        return rules.findings;
    }

    static String name(Answer answer) {
        return switch (answer.kind()) {
            case STARTER, REFERENCE -> "The " + answer.name();
            case RIGHT -> "The right answer " + answer.name();
            case MISTAKE -> "The mistake " + answer.name();
        };
    }

    private boolean wasGraded(Graded graded) {
        Result result = graded.result();
        if (result.status() == Status.ERROR) {
            add(
                    Rule.BUILDS,
                    GraderCompiler.graderFile(kata),
                    0,
                    name(graded.answer()) + " could not be graded. " + result.fault());
        } else if (result.status() == Status.COMPILE_ERROR) {
            Problem first = result.diagnostics().get(0);
            add(
                    Rule.BUILDS,
                    Answers.file(kata),
                    graded.answer().line(),
                    name(graded.answer()) + " must compile, but " + first.file() + ":" + first.line() + " has: "
                            + first.message() + "\n    " + first.sourceLine().strip());
        }
        return result.status() == Status.PASSED || result.status() == Status.FAILED;
    }

    private void starterFails(Result result) {
        if (kata.checks().stream().noneMatch(Check::lesson)) {
            add(Rule.STARTER, manifest(), 0, "No check has lesson = true. Mark the one that the starter must fail.");
        }
        for (CheckResult check : result.checks()) {
            if (check.check().lesson() && check.passed()) {
                add(
                        Rule.STARTER,
                        kata.pack()
                                .kataFolder(kata.id())
                                .resolve(Kata.SOURCE_ROOT)
                                .resolve(kata.open()),
                        0,
                        "The starter passes " + check.check().id()
                                + ", which is the lesson. Put the flaw in the starter, or make the check see it.");
            }
        }
    }

    private void passes(Graded graded) {
        boolean reference = graded.answer().kind() == Kind.REFERENCE;
        for (CheckResult check : graded.result().checks()) {
            if (!check.passed() && (reference || !check.check().stretch())) {
                add(
                        reference ? Rule.REFERENCE : Rule.OTHER_ANSWER,
                        reference
                                ? kata.pack().solutionFolder(kata.id()).resolve("reference")
                                : GraderCompiler.graderFile(kata),
                        0,
                        name(graded.answer()) + " does not pass "
                                + check.check().id() + ". Either it is not right, or the check is too strict:\n"
                                + check.message().indent(2).stripTrailing());
            }
        }
    }

    private void isCaught(Graded graded) {
        Answer mistake = graded.answer();
        for (CheckResult check : graded.result().checks()) {
            if (check.check().id().equals(mistake.fails()) && !failed(check)) {
                add(
                        Rule.MISTAKES,
                        Answers.file(kata),
                        mistake.line(),
                        name(mistake) + " must fail " + mistake.fails() + ", but "
                                + (check.passed()
                                        ? "passes it. Make the check catch it, or name the check that does."
                                        : "only blocks it: " + check.message()));
            }
        }
    }

    private void evidenceIsWorded(Graded graded) {
        for (CheckResult check : graded.result().checks()) {
            boolean poor = check.ending() == Ending.FAILED_UNWORDED
                    || check.message().isBlank()
                    || INTERNALS.matcher(check.message()).find();
            if (!check.passed() && poor) {
                add(
                        Rule.EVIDENCE,
                        GraderCompiler.graderFile(kata),
                        0,
                        name(graded.answer()) + " fails " + check.check().id()
                                + " without evidence in the learner's terms. Word it with a probe. It now reads:\n"
                                + check.message().indent(2).stripTrailing());
            }
        }
    }

    private void hasAnotherAnswer() {
        Set<String> reference =
                ofKind(Kind.REFERENCE).stream().map(Rules::skeleton).collect(Collectors.toSet());
        if (ofKind(Kind.RIGHT).stream().map(Rules::skeleton).allMatch(reference::contains)) {
            add(
                    Rule.OTHER_ANSWER,
                    Answers.file(kata),
                    0,
                    "Add a [[right]] answer that is built differently from the reference, in"
                            + " more than comments and layout. It shows that the grader is not tied to one solution.");
        }
    }

    private void hasEnoughMistakes() {
        List<Answer> mistakes = ofKind(Kind.MISTAKE).stream()
                .filter(mistake -> !isStretch(mistake.fails()))
                .toList();
        long distinct = mistakes.stream().map(Rules::skeleton).distinct().count();
        if (distinct < LEAST_MISTAKES) {
            add(
                    Rule.MISTAKES,
                    Answers.file(kata),
                    0,
                    "A kata needs " + LEAST_MISTAKES + " different mistakes that fail a required check, and this has "
                            + distinct + ". Add a [[mistake]] that a learner would plausibly make.");
        }
        if (mistakes.stream().noneMatch(Answer::shortcut)) {
            add(
                    Rule.MISTAKES,
                    Answers.file(kata),
                    0,
                    "No mistake has shortcut = true. Add one that silences the symptom without the lesson.");
        }
    }

    private void canFail(Check check) {
        boolean seenToFail = answers.stream()
                .filter(graded -> graded.answer().kind() == Kind.STARTER
                        || graded.answer().kind() == Kind.MISTAKE)
                .flatMap(graded -> graded.result().checks().stream())
                .anyMatch(result -> result.check().id().equals(check.id()) && failed(result));
        if (!seenToFail && !check.stretch()) {
            add(
                    Rule.CHECKS_CAN_FAIL,
                    Answers.file(kata),
                    0,
                    "Neither the starter nor any mistake fails " + check.id()
                            + " (being blocked does not count). Add a [[mistake]] with fails = \"" + check.id()
                            + "\".");
        }
    }

    private void hintsRise(Check check) {
        hintFault(check).ifPresent(fault -> add(Rule.HINTS, manifest(), 0, "The hints of " + check.id() + " " + fault));
    }

    private static Optional<String> hintFault(Check check) {
        List<String> hints = check.hints();
        int least = check.lesson() ? 3 : 2;
        if (Set.copyOf(hints).size() < least) {
            return Optional.of(
                    "must be at least " + least + " different ones, rising from a question to nearly the answer.");
        }
        if (!hints.get(0).contains("?")) {
            return Optional.of("must start with a question.");
        }
        return hints.get(hints.size() - 1).endsWith("?")
                ? Optional.of("must end with nearly the answer, not with a question.")
                : Optional.empty();
    }

    private boolean isStretch(String id) {
        return kata.checks().stream().anyMatch(check -> check.id().equals(id) && check.stretch());
    }

    private static boolean failed(CheckResult check) {
        return !check.passed() && !check.blocked();
    }

    /** An answer's code without comments or spacing. Doc comments stay, since some katas are about them. */
    private static String skeleton(Answer answer) {
        return answer.sources().stream()
                .map(source -> source.text().replaceAll("(?m)//.*$|(?s)/\\*[^*].*?\\*/|\\s+", ""))
                .collect(Collectors.joining());
    }

    private List<Answer> ofKind(Kind kind) {
        return answers.stream()
                .map(Graded::answer)
                .filter(answer -> answer.kind() == kind)
                .toList();
    }

    private Path manifest() {
        return Manifest.file(kata.pack(), kata.id());
    }

    private void add(Rule rule, Path file, int line, String message) {
        findings.add(new Finding(rule, file, line, message));
    }
}
