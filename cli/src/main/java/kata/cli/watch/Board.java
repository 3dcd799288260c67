package kata.cli.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import kata.cli.grading.CheckResult;
import kata.cli.grading.Result;
import kata.cli.grading.Status;
import kata.cli.practice.Desk;
import kata.cli.render.HintText;
import kata.cli.render.ResultText;
import kata.cli.render.Theme;
import kata.cli.workspace.Hints;
import kata.cli.workspace.KataFolder;
import org.jspecify.annotations.Nullable;

/** The watch screen's main page: one kata's checks, the first failure's evidence, and what the last save changed. */
final class Board {
    private static final int FOOTER_ROWS = 3;
    private static final int BAR_COLUMNS = 14;

    private final Desk desk;
    private final KataFolder folder;
    private final Scroller scroller = new Scroller();
    private @Nullable Result result;
    /** The last result in which checks ran: a compile error in between says nothing about them. */
    private @Nullable Result baseline;

    private Hints.@Nullable Advice advice;
    private String change = "";
    private String refusal = "";
    private boolean checking = true;
    private int runs;

    Board(Desk desk, KataFolder folder) {
        this.desk = desk;
        this.folder = folder;
    }

    KataFolder folder() {
        return folder;
    }

    /** Whether no result has come yet. */
    boolean isFresh() {
        return runs == 0;
    }

    Scroller scroller() {
        return scroller;
    }

    void hear(Rechecker.News news) {
        checking = news instanceof Rechecker.Checking;
        if (news instanceof Rechecker.Refused refused) {
            refusal = refused.reason();
        } else if (news instanceof Rechecker.Graded graded) {
            Result now = graded.checked().result();
            boolean ran = now.status() == Status.PASSED || now.status() == Status.FAILED;
            change = ran && baseline != null ? change(baseline, now) : "";
            baseline = ran ? now : baseline;
            result = now;
            refusal = "";
            runs++;
            boolean stillOpen = advice instanceof Hints.Steps steps
                    && now.checks().stream().anyMatch(check -> check.check().equals(steps.check()) && !check.passed());
            advice = stillOpen ? advice : null;
            scroller.toStart();
        }
    }

    void show(Hints.Advice next) {
        advice = next;
        scroller.toEnd();
    }

    /** The page. A message, if there is one, takes the place of the line about the last change. */
    List<String> lines(Theme theme, int rows, String message) {
        ResultText text = new ResultText(theme);
        List<String> lines = new ArrayList<>(List.of(
                text.heading(folder.kata()), theme.faint("Edit " + theme.safe(desk.display(folder.firstFile()))), ""));
        List<String> panel = new ArrayList<>();
        if (!refusal.isEmpty()) {
            panel.addAll(theme.wrap(refusal, 2));
        } else if (result == null) {
            panel.addAll(theme.wrap(folder.kata().task(), 2));
        } else if (result.status() == Status.PASSED || result.status() == Status.FAILED) {
            List<String> checks = result.checks().stream().map(text::row).toList();
            // On a short screen, the checks scroll with the evidence and do not crowd it out.
            (rows - checks.size() >= 12 ? lines : panel).addAll(checks);
            panel.addAll(details(theme, result));
        } else {
            panel.addAll(text.body(result, ""));
        }
        if (advice != null) {
            panel.add("");
            panel.addAll(new HintText(theme).lines(advice, "h"));
        }
        lines.addAll(scroller.window(panel, rows - lines.size() - FOOTER_ROWS, theme));
        lines.add(message.isEmpty() ? theme.safe(change) : theme.warning(theme.safe(message)));
        lines.add(verdict(theme, text));
        lines.add(String.join(
                        "  ",
                        List.of("hint", "brief", "next", "list", "rerun").stream()
                                .map(word -> key(theme, word.substring(0, 1), word))
                                .toList())
                + "  " + key(theme, "x", "reset") + "  " + key(theme, "q", "quit")
                + (runs == 0 ? "" : theme.faint("    run " + runs)));
        return lines;
    }

    private List<String> details(Theme theme, Result graded) {
        List<String> lines = new ArrayList<>(List.of(""));
        if (graded.passed()) {
            lines.addAll(theme.wrap(folder.kata().learned(), 2));
            lines.add("");
            lines.add(desk.next(folder)
                    .map(next -> "  Press " + theme.code("n") + " for the next kata: " + next.id())
                    .orElse("  That was the last one: every kata has passed."));
        }
        Optional<CheckResult> first = graded.checks().stream()
                .filter(check ->
                        !check.passed() && (graded.passed() || !check.check().stretch()))
                .findFirst();
        if (first.isPresent()) {
            lines.addAll(graded.passed() ? List.of("") : List.of());
            lines.add("  "
                    + theme.strong((graded.passed() ? "Stretch: " : "First to fix: ")
                            + theme.safe(first.get().check().title())));
            lines.addAll(theme.wrap(first.get().message(), 2));
        }
        lines.addAll(new ResultText(theme).output(graded));
        return lines;
    }

    private String verdict(Theme theme, ResultText text) {
        int total = desk.catalogue().katas().size();
        int passed = folder.workspace().progress().passed(desk.catalogue().katas());
        String progress = theme.bar(passed, total, BAR_COLUMNS) + " " + passed + "/" + total + " katas   ";
        if (checking) {
            return progress + "Checking...";
        }
        return progress + (result == null || !refusal.isEmpty() ? theme.warning("NOT GRADED") : text.verdict(result));
    }

    private static String change(Result before, Result now) {
        List<String> fixed = new ArrayList<>();
        List<String> broken = new ArrayList<>();
        for (int i = 0; i < now.checks().size(); i++) {
            CheckResult check = now.checks().get(i);
            if (check.passed() != before.checks().get(i).passed()) {
                (check.passed() ? fixed : broken).add(check.check().title());
            }
        }
        if (fixed.size() + broken.size() > 1) {
            return "Since the last run: " + fixed.size() + " fixed, " + broken.size() + " broken.";
        }
        if (fixed.isEmpty() && broken.isEmpty()) {
            return "Since the last run: no check changed.";
        }
        return fixed.isEmpty() ? "Just broken: " + broken.get(0) : "Just fixed: " + fixed.get(0);
    }

    private static String key(Theme theme, String key, String word) {
        return theme.strong(theme.code(key)) + " " + word;
    }
}
