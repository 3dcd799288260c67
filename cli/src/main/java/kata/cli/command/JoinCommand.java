package kata.cli.command;

import java.util.concurrent.Callable;
import kata.cli.live.Membership;
import kata.cli.practice.Desk;
import kata.cli.render.Output;
import kata.cli.render.Words;
import kata.cli.system.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "join", description = "Share your progress with an instructor's live cohort.")
final class JoinCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Parameters(index = "0", paramLabel = "URL", description = "The server's address.")
    String url;

    @Parameters(index = "1", paramLabel = "CODE", description = "The join code.")
    String code;

    @Option(names = "--as", required = true, paramLabel = "ID", description = "Who you are: your id on the class list.")
    String id;

    JoinCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        if (id.equals("YOUR-ID")) {
            throw new UserError("Put your own id in place of YOUR-ID: the one on the class list, or else your name.");
        }
        Output output = context.output();
        Desk desk = context.desk();
        output.print(
                "Joining shares these with your instructor, from this workspace, and nothing else:",
                "  - the results of your checks, and when you start or reset a kata",
                "  - your use of hints and revealed solutions",
                "  - the sources of your katas (src/main/java)",
                "");
        Membership membership =
                Membership.join(desk.workspace(), context.folders().data(), url, code, id, SyncCommand.PATIENCE_MILLIS);
        output.say("Joined " + membership.url() + " as " + membership.learner() + ".");
        desk.queueAll(membership);
        int sent = membership.sync(SyncCommand.PATIENCE_MILLIS);
        output.say("Sent your history: " + Words.count(sent, "event")
                + ". From now on, check and watch send what is new. To stop: kata leave");
        return ExitCode.OK;
    }
}
