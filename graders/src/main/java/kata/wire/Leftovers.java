package kata.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Clears away what a worker started or wrote. The command does so, or the worker itself when the command has died. */
public final class Leftovers {
    /** The environment variable that marks a worker, and so every process that it starts. */
    public static final String MARK = "KATA_WORKER";

    private Leftovers() {}

    /** Kills the descendants of a worker and, on Linux, also those that have lost their parent. */
    public static void killProcesses(ProcessHandle worker, String mark) {
        worker.descendants().forEach(ProcessHandle::destroyForcibly);
        if (!new File("/proc/self/environ").exists()) {
            return;
        }
        long self = ProcessHandle.current().pid();
        ProcessHandle.allProcesses()
                .filter(process -> process.pid() != self && isMarked(process, mark))
                .forEach(ProcessHandle::destroyForcibly);
    }

    /** Deletes what is inside a folder, as far as it can, without following links. */
    public static void empty(Path folder) {
        File[] entries = folder.toFile().listFiles();
        for (File entry : entries == null ? new File[0] : entries) {
            delete(entry.toPath());
        }
    }

    /** Deletes a file or a folder, as far as it can, without following links. */
    public static void delete(Path path) {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            path.toFile().setWritable(true);
            empty(path);
        }
        path.toFile().delete();
    }

    private static boolean isMarked(ProcessHandle process, String mark) {
        try {
            byte[] environment = Files.readAllBytes(Path.of("/proc/" + process.pid() + "/environ"));
            return new String(environment, ISO_8859_1).contains(MARK + "=" + mark + '\0');
        } catch (IOException goneOrAnotherUsers) {
            return false;
        }
    }
}
