package kata.cli.grading;

import java.nio.file.Path;
import java.util.List;

/** Decides what a worker can reach, by wrapping its command line. */
@FunctionalInterface
public interface Confinement {
    /**
     * The command to run in place of the worker's own.
     *
     * @param home the worker's folder, which holds its socket and is the only place where it needs to write
     */
    List<String> wrap(List<String> command, Path home);
}
