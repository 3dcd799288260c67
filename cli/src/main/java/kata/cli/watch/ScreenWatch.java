package kata.cli.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import kata.cli.catalogue.Kata;
import kata.cli.practice.Checker;
import kata.cli.practice.Desk;
import kata.cli.render.Markdown;
import kata.cli.render.Output;
import kata.cli.render.Theme;
import kata.cli.system.UserError;
import kata.cli.workspace.Hints;
import kata.cli.workspace.KataFolder;
import kata.cli.workspace.Reset;
import kata.cli.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/** Watching in a terminal. Keys, saves and resizes all come through one queue, so only one thread touches the pages. */
public final class ScreenWatch {
    private static final int WIDEST = 110;
    private static final int PAGE_LINES = 10;

    private enum Page {
        BOARD,
        BRIEF,
        CONFIRM_RESET
    }

    private final Desk desk;
    private final Checker checker;
    private final Output output;
    private final Consumer<Workspace> afterResult;
    private final BlockingQueue<Runnable> inbox = new LinkedBlockingQueue<>();
    private final Scroller brief = new Scroller();

    private Page page = Page.BOARD;
    /** While there is one, it covers every other page. */
    private @Nullable Picker picker;

    private @Nullable Board board;
    private @Nullable Rechecker rechecker;
    private String message = "";
    private boolean done;

    /** A watch that calls {@code afterResult} whenever something has been recorded and shown. */
    public ScreenWatch(Desk desk, Checker checker, Output output, Consumer<Workspace> afterResult) {
        this.desk = desk;
        this.checker = checker;
        this.output = output;
        this.afterResult = afterResult;
    }

    /** Watches this kata, or begins with the picker, until the learner quits. */
    public void run(Optional<KataFolder> first) throws InterruptedException {
        output.divertNotices(notice -> inbox.add(() -> message = notice));
        try (Screen screen = Screen.open(key -> inbox.add(() -> press(key)), () -> inbox.add(() -> {}))) {
            first.ifPresentOrElse(
                    this::watch, () -> picker = new Picker(desk.catalogue(), desk.progress(), desk.next()));
            while (!done) {
                screen.draw(lines(output.theme().withWidth(Math.min(WIDEST, screen.columns())), screen.rows()));
                attend(inbox.take());
            }
        } finally {
            output.divertNotices(null);
            if (rechecker != null) {
                rechecker.close();
            }
        }
    }

    private void attend(Runnable event) {
        try {
            event.run();
        } catch (UserError e) {
            if (board == null) {
                throw e;
            }
            picker = null;
            board.hear(new Rechecker.Refused(String.valueOf(e.getMessage())));
        }
    }

    private List<String> lines(Theme theme, int rows) {
        if (picker != null || board == null) {
            return picker == null ? List.of() : picker.lines(theme, rows, board == null ? "quit" : "back");
        }
        if (page == Page.BRIEF) {
            List<String> lines = new ArrayList<>(
                    brief.window(new Markdown(theme).lines(board.folder().kata().brief()), rows - 1, theme));
            lines.add(theme.code("b") + " or " + theme.code("Esc") + " back to the checks   " + theme.code("q")
                    + " quit");
            return lines;
        }
        return board.lines(
                theme,
                rows,
                page == Page.CONFIRM_RESET ? "Back to the starter? Your version is backed up first. y/n" : message);
    }

    private void press(Key key) {
        message = "";
        if (key.kind() == Key.Kind.QUIT) {
            done = true;
        } else if (picker != null) {
            pressInPicker(key, picker);
        } else if (board != null && rechecker != null) {
            switch (page) {
                case BOARD -> pressOnBoard(key, board, rechecker);
                case BRIEF -> pressInBrief(key, board, rechecker);
                case CONFIRM_RESET -> confirmReset(key, board.folder());
            }
        }
    }

    private void pressInPicker(Key key, Picker open) {
        if (key.kind() == Key.Kind.ESCAPE) {
            picker = null;
            done = board == null;
        } else if (key.kind() == Key.Kind.ENTER) {
            open.chosen().ifPresent(this::start);
        } else {
            open.press(key);
        }
    }

    private void pressInBrief(Key key, Board current, Rechecker checks) {
        int movement = key.types(" ") ? PAGE_LINES : key.movement(PAGE_LINES);
        brief.move(movement);
        if (movement == 0 && key.kind() != Key.Kind.OTHER) {
            page = Page.BOARD;
            if (!key.types("b")) {
                pressOnBoard(key, current, checks);
            }
        }
    }

    private void pressOnBoard(Key key, Board current, Rechecker checks) {
        KataFolder folder = current.folder();
        current.scroller().move(key.movement(PAGE_LINES));
        if (key.types("q")) {
            done = true;
        } else if (key.types("h")) {
            current.show(Hints.next(folder));
            afterResult.accept(folder.workspace());
        } else if (key.types("b")) {
            page = Page.BRIEF;
            brief.toStart();
        } else if (key.types("n") && !folder.standing().passed()) {
            message = "This kata has not passed yet. To leave it for now, pick another with l.";
        } else if (key.types("n")) {
            desk.next(folder).ifPresentOrElse(this::start, () -> message = "Every kata has passed.");
        } else if (key.types("l")) {
            picker = new Picker(desk.catalogue(), folder.workspace().progress(), Optional.of(folder.kata()));
        } else if (key.types("r")) {
            checks.again();
        } else if (key.types("x")) {
            page = Page.CONFIRM_RESET;
        }
    }

    private void confirmReset(Key key, KataFolder folder) {
        page = Page.BOARD;
        if (key.types("y")) {
            message = "Backup: " + desk.display(Reset.run(folder));
        }
    }

    private void start(Kata kata) {
        var started = desk.start(kata);
        watch(started.folder());
        message = started.isNew() ? "New kata: press b to read its brief, then edit the file named above." : "";
    }

    private void watch(KataFolder folder) {
        if (rechecker != null) {
            rechecker.close();
        }
        Board fresh = new Board(desk, folder);
        board = fresh;
        picker = null;
        page = Page.BOARD;
        rechecker = new Rechecker(folder, checker, news -> inbox.add(() -> hear(fresh, news)));
    }

    private void hear(Board about, Rechecker.News news) {
        boolean wasFirst = about.isFresh();
        about.hear(news);
        if (news instanceof Rechecker.Graded graded) {
            message = graded.checked()
                    .unrecorded()
                    .map(UserError::getMessage)
                    .orElse(wasFirst || message.startsWith("Backup") ? message : "");
            // Queued, so that the result is on the screen first.
            inbox.add(() -> afterResult.accept(about.folder().workspace()));
        }
    }
}
