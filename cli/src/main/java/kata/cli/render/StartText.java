package kata.cli.render;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import kata.cli.catalogue.Kata;
import kata.cli.workspace.KataFolder;
import kata.cli.workspace.Scaffold;

/** What {@code kata start} says: the task, the file to open and the next command. */
public record StartText(Theme theme) {
    public List<String> lines(Scaffold.Outcome started, Function<Path, String> paths) {
        KataFolder folder = started.folder();
        Kata kata = folder.kata();
        List<String> lines = new ArrayList<>();
        lines.add(new ResultText(theme).heading(kata));
        lines.add(theme.faint(kata.difficulty().label() + ", about " + Words.count(kata.minutes(), "minute")));
        lines.add("");
        lines.addAll(theme.wrap(kata.task(), 0));
        lines.add("");
        if (!started.isNew()) {
            lines.add("You had started this one, and your files are kept. To begin again: " + theme.code("kata reset"));
            lines.add("");
        }
        lines.add("  Read   " + theme.safe(paths.apply(folder.path().resolve("README.md"))));
        lines.add("  Edit   " + theme.safe(paths.apply(folder.firstFile())));
        lines.add("  Then   " + theme.code("kata check") + ", or " + theme.code("kata watch")
                + " to check on every save");
        return lines;
    }
}
