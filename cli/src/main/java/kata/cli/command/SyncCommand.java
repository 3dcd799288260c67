package kata.cli.command;

import java.util.concurrent.Callable;
import kata.cli.live.Membership;
import kata.cli.render.Words;
import kata.cli.system.UserError;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sync", description = "Send what is waiting to your cohort, and fetch its assignments.")
final class SyncCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    static final long PATIENCE_MILLIS = 20_000;

    @Option(
            names = "--all",
            description = "Send your whole history and code again, as after the server was restored from a backup.")
    boolean all;

    SyncCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        Membership membership = context.desk()
                .membership()
                .orElseThrow(() -> new UserError(
                        "This workspace has not joined a cohort. Ask your instructor for the kata join command."));
        if (all) {
            membership.forgetSent();
            context.desk().queueAll(membership);
        }
        int sent = membership.sync(PATIENCE_MILLIS);
        context.output()
                .say("Sent " + Words.count(sent, "event") + " to " + membership.url() + ". Nothing is waiting.");
        return ExitCode.OK;
    }
}
