package kata.cli.command;

import java.util.Optional;
import java.util.concurrent.Callable;
import kata.cli.grading.Limits;
import kata.cli.live.Sharing;
import kata.cli.practice.Checker;
import kata.cli.practice.Desk;
import kata.cli.watch.PlainWatch;
import kata.cli.watch.ScreenWatch;
import kata.cli.workspace.KataFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "watch", description = "Check on every save. A bare kata in a terminal does this too.")
final class WatchCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Mixin
    KataArgument kata = new KataArgument();

    @Mixin
    TimeoutOption timeout = new TimeoutOption();

    WatchCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        return watch(context, kata.name, timeout.limits());
    }

    static int watch(Context context, @Nullable String name, Limits limits) throws InterruptedException {
        context.installation().requireCompiler();
        Desk desk = context.desk();
        Optional<KataFolder> folder = name == null ? desk.current() : Optional.of(desk.open(name));
        context.ensureArchives();
        Checker checker = context.checker(limits);
        Sharing sharing = context.sharing();
        context.workers().prepare(1);
        if (context.interactive() && !"dumb".equals(context.environment().get("TERM"))) {
            new ScreenWatch(desk, checker, context.output(), sharing::sendSoon).run(folder);
        } else {
            new PlainWatch(desk, checker, context.output(), sharing::sendSoon)
                    .run(folder.orElseGet(() -> desk.locate(null)));
        }
        sharing.sendBriefly(desk.workspace());
        return ExitCode.OK;
    }
}
