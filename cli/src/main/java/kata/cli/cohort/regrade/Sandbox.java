package kata.cli.cohort.regrade;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import kata.cli.grading.Confinement;
import kata.cli.system.Installation;
import kata.cli.system.Programs;
import kata.cli.system.SafeFiles;
import kata.cli.system.UserError;

/**
 * Runs workers under bubblewrap. A worker sees the system's libraries, the JDK and kata's jars, all read-only, and one
 * scratch folder in memory. It has no network, and sees no other process.
 */
public final class Sandbox implements Confinement {
    private static final List<String> SYSTEM = List.of(
            "/usr/lib", "/usr/lib64", "/usr/lib32", "/lib", "/lib64", "/lib32", "/etc/ld.so.cache", "/nix/store");
    private static final String SCRATCH_BYTES = String.valueOf(64 << 20);
    private static final String ADVICE =
            " Install it with 'sudo apt install bubblewrap' or 'sudo dnf install bubblewrap'; it needs"
                    + " Linux, with user namespaces allowed. If you trust the code, or this machine is a disposable one, add"
                    + " --no-sandbox: learners' code then runs with all of your permissions.";

    private final List<String> start;
    private final boolean limitsScratch;

    private Sandbox(List<String> start, boolean limitsScratch) {
        this.start = start;
        this.limitsScratch = limitsScratch;
    }

    /**
     * A sandbox that has been seen to start this JDK.
     *
     * @param searchPath the value of PATH
     * @param alsoVisible the folder of the start-up archives, if there is one
     */
    public static Sandbox open(String searchPath, Installation installation, Optional<Path> alsoVisible)
            throws InterruptedException {
        Path program = Programs.find("bwrap", searchPath)
                .orElseThrow(() -> new UserError(
                        "Learners' code is graded in a sandbox, and bubblewrap (bwrap) is not installed." + ADVICE));
        Set<String> visible = new TreeSet<>(SYSTEM);
        visible.add(installation.javaHome().toString());
        visible.add(SafeFiles.parent(installation.workerJar()).toString());
        alsoVisible.ifPresent(slot -> visible.add(slot.resolve("worker.jsa").toString()));
        String complaint = "";
        try {
            visible.addAll(linkedFromJdk(installation.javaHome(), visible));
            List<String> start = new ArrayList<>(List.of(
                    program.toString(),
                    "--unshare-all",
                    "--die-with-parent",
                    "--new-session",
                    "--cap-drop",
                    "ALL",
                    "--proc",
                    "/proc",
                    "--dev",
                    "/dev"));
            visible.forEach(path -> start.addAll(List.of("--ro-bind-try", path, path)));
            // Only bubblewrap 0.7 and later can limit the size of the scratch folder.
            for (Sandbox sandbox : List.of(new Sandbox(start, true), new Sandbox(start, false))) {
                List<String> trial = sandbox.wrap(
                        List.of(installation.java().toString(), "-Xmx32m", "-XX:-UsePerfData", "-version"),
                        Path.of("/trial"));
                Process process =
                        new ProcessBuilder(trial).redirectErrorStream(true).start();
                complaint = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
                if (process.waitFor() == 0) {
                    return sandbox;
                }
            }
        } catch (IOException e) {
            complaint = String.valueOf(e.getMessage());
        }
        throw new UserError("Learners' code is graded in a sandbox, and bubblewrap cannot start one here (" + complaint
                + ")." + ADVICE);
    }

    @Override
    public List<String> wrap(List<String> command, Path home) {
        String socket = home.resolve("socket").toString();
        String work = home.resolve("work").toString();
        List<String> wrapped = new ArrayList<>(start);
        wrapped.addAll(List.of("--ro-bind-try", socket, socket));
        wrapped.addAll(limitsScratch ? List.of("--size", SCRATCH_BYTES) : List.of());
        wrapped.addAll(List.of("--tmpfs", work, "--chdir", work));
        // For root, dropping capabilities alone would leave the kernel's settings under /proc writable.
        wrapped.addAll(List.of("--remount-ro", "/proc", "--remount-ro", "/dev", "--remount-ro", "/", "--"));
        wrapped.addAll(command);
        return wrapped;
    }

    /** Distributions keep parts of a JDK elsewhere, such as its configuration under /etc, and link to them. */
    private static List<String> linkedFromJdk(Path javaHome, Set<String> visible) throws IOException {
        List<String> targets = new ArrayList<>();
        for (Path folder : List.of(javaHome.resolve("conf"), javaHome.resolve("lib"))) {
            try (Stream<Path> paths = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
                for (Path link : paths.filter(Files::isSymbolicLink).toList()) {
                    Path target = SafeFiles.parent(link)
                            .resolve(Files.readSymbolicLink(link))
                            .normalize();
                    if (visible.stream().noneMatch(target::startsWith)) {
                        targets.add(target.toString());
                    }
                }
            }
        }
        return targets;
    }
}
