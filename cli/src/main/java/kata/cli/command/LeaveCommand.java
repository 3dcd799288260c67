package kata.cli.command;

import java.util.concurrent.Callable;
import kata.cli.live.Membership;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "leave", description = "Stop sharing with your cohort.")
final class LeaveCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    LeaveCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        context.output()
                .say(
                        Membership.leave(context.desk().workspace())
                                ? "You have left: nothing more is sent from this workspace. What was sent stays with your instructor, who can"
                                        + " delete it. This machine can join again under the same id."
                                : "This workspace is in no cohort, so nothing is being shared.");
        return ExitCode.OK;
    }
}
