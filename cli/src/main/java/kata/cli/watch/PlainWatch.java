package kata.cli.watch;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import kata.cli.grading.Result;
import kata.cli.practice.Checker;
import kata.cli.practice.Desk;
import kata.cli.render.Output;
import kata.cli.render.ResultText;
import kata.cli.workspace.KataFolder;
import kata.cli.workspace.Workspace;

/**
 * Watching without a terminal: prints each result in turn, until it is stopped or nobody reads them any more.
 *
 * @param afterResult called once each result is out
 */
public record PlainWatch(Desk desk, Checker checker, Output output, Consumer<Workspace> afterResult) {
    @SuppressWarnings("try") // The rechecker reports through the queue.
    public void run(KataFolder folder) throws InterruptedException {
        String sourceRoot = desk.display(folder.sourceRoot()) + "/";
        output.notice("Watching " + sourceRoot + ". Ctrl-C stops.");
        BlockingQueue<Rechecker.News> inbox = new LinkedBlockingQueue<>();
        try (Rechecker rechecker = new Rechecker(folder, checker, inbox::add)) {
            while (!output.out().checkError()) {
                Rechecker.News news = inbox.take();
                if (news instanceof Rechecker.Graded graded) {
                    Result result = graded.checked().result();
                    output.print(new ResultText(output.theme()).report(result, sourceRoot, desk.next(folder)));
                    output.print("");
                    graded.checked().unrecorded().ifPresent(error -> output.notice("kata: " + error.getMessage()));
                    afterResult.accept(folder.workspace());
                } else if (news instanceof Rechecker.Refused refused) {
                    output.notice("kata: " + refused.reason());
                }
            }
        }
    }
}
