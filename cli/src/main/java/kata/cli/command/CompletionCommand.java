package kata.cli.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import kata.cli.catalogue.Kata;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Parameters;

@Command(name = "completion", description = "Print completion for bash or zsh. Use: source <(kata completion)")
final class CompletionCommand implements Callable<Integer> {
    private final Context context;

    @Mixin
    HelpOption help;

    enum Shell {
        BASH,
        ZSH
    }

    @Parameters(arity = "0..1", paramLabel = "SHELL", description = "bash or zsh. One script serves both.")
    Shell shell = Shell.BASH;

    CompletionCommand(Context context) {
        this.context = context;
    }

    @Override
    public Integer call() {
        CommandLine parser = Parser.of(context);
        List<String> ids = context.catalogue().katas().stream().map(Kata::id).toList();
        offerNames(parser.getCommandSpec(), ids);
        // zsh has no completion system at all until compinit has run.
        String preamble =
                "if [ -n \"$ZSH_VERSION\" ] && ! whence compdef >/dev/null; then autoload -U compinit && compinit -u -D; fi";
        context.output().print(preamble, AutoComplete.bash("kata", parser));
        return ExitCode.OK;
    }

    /** What can be named depends on the installed packs, so it cannot stand in an annotation. */
    private void offerNames(CommandSpec command, List<String> ids) {
        for (PositionalParamSpec parameter : new ArrayList<>(command.positionalParameters())) {
            if (parameter.paramLabel().startsWith("NAME")) {
                command.remove(parameter);
                command.add(parameter.toBuilder()
                        .completionCandidates(
                                command.name().equals("remove")
                                        ? context.packs().addedNames()
                                        : ids)
                        .build());
            }
        }
        for (OptionSpec option : new ArrayList<>(command.options())) {
            Iterable<String> candidates = switch (option.longestName()) {
                case "--kata" -> ids;
                case "--track" -> context.catalogue().byTrack().keySet();
                case "--format" ->
                    Arrays.stream(option.type().getEnumConstants())
                            .map(value -> value.toString().toLowerCase(Locale.ROOT))
                            .toList();
                default -> List.of();
            };
            if (candidates.iterator().hasNext()) {
                command.remove(option);
                command.add(option.toBuilder().completionCandidates(candidates).build());
            }
        }
        command.subcommands().values().forEach(child -> offerNames(child.getCommandSpec(), ids));
    }
}
