package kata.cli.workspace;

import java.nio.file.Path;
import java.util.List;
import kata.cli.catalogue.Kata;
import kata.cli.system.SourceTree;
import kata.wire.Source;

/** A started kata: its folder, and the workspace that records its progress. */
public record KataFolder(Workspace workspace, Kata kata, Path path) {
    public Path sourceRoot() {
        return path.resolve(Kata.SOURCE_ROOT);
    }

    /** The file to look at first. */
    public Path firstFile() {
        return sourceRoot().resolve(kata.open());
    }

    public List<Source> sources() {
        return SourceTree.read(sourceRoot());
    }

    public Standing standing() {
        return workspace.progress().of(kata);
    }

    public void record(Event.Detail detail) {
        workspace.record(kata, path, detail);
    }
}
