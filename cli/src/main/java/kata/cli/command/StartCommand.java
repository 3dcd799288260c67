package kata.cli.command;

import java.util.Optional;
import java.util.concurrent.Callable;
import kata.cli.catalogue.Kata;
import kata.cli.practice.Desk;
import kata.cli.render.StartText;
import kata.cli.workspace.Scaffold;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "start", description = "Write a kata's folder. It never overwrites your work.")
final class StartCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    @Parameters(
            arity = "0..1",
            paramLabel = "NAME",
            description = "An id, an alias, a book item number or a unique prefix. Default: the next unpassed kata.")
    @Nullable
    String name;

    StartCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() throws InterruptedException {
        Desk desk = context.desk();
        if (name == null) {
            context.sharing().refreshBriefly(desk.workspace());
        }
        Optional<Kata> kata = name == null ? desk.next() : Optional.of(desk.named(name));
        if (kata.isEmpty()) {
            context.output().say("Every kata has passed. To do one again: kata reset NAME");
            return ExitCode.OK;
        }
        Scaffold.Outcome started = desk.start(kata.get());
        context.output().print(new StartText(context.output().theme()).lines(started, desk::display));
        context.ensureArchives();
        return ExitCode.OK;
    }
}
