package kata.cli.grading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kata.cli.system.Installation;
import kata.wire.Leftovers;

/**
 * How a worker JVM is started. Everything that could make a verdict differ between two machines is pinned here.
 *
 * @param startupOptions JVM options that only affect how soon it is ready
 */
public record WorkerCommand(Installation installation, List<String> startupOptions, Optional<Confinement> confinement) {
    /** A start-up archive is valid only under the options that it was made with. */
    public static final List<String> JVM_OPTIONS = List.of(
            "-Xmx256m",
            "-Xms64m",
            "-Xmn32m",
            // The memory probe relies on these two: an exact collector, and no compiler that removes allocations.
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:MaxMetaspaceSize=256m",
            "-XX:MaxDirectMemorySize=64m",
            "-XX:-UsePerfData",
            "-XX:-OmitStackTraceInFastThrow",
            "-XX:+SuppressFatalErrorMessage",
            "-XX:-CreateCoredumpOnCrash",
            "-Xlog:disable");

    private static final List<String> PINNED = List.of(
            "-Duser.language=en",
            "-Duser.country=US",
            "-Duser.timezone=UTC",
            "-Dfile.encoding=UTF-8",
            "-Dline.separator=\n",
            "-Djava.awt.headless=true",
            // On Java 17, generating accessors for JUnit's reflection costs more than it saves.
            "-Dsun.reflect.inflationThreshold=5000",
            "-Djava.util.concurrent.ForkJoinPool.common.parallelism=3");

    /** Learner code has no use for the rest of the environment, which may hold secrets. */
    private static final Set<String> INHERITED = Set.of("PATH", "Path", "SystemRoot", "SYSTEMROOT", "LD_LIBRARY_PATH");

    public WorkerCommand confinedBy(Confinement wrapper) {
        return new WorkerCommand(installation, startupOptions, Optional.of(wrapper));
    }

    ProcessBuilder builder(Path home) {
        Path work = home.resolve("work");
        List<String> command = new ArrayList<>();
        command.add(installation.java().toString());
        command.addAll(JVM_OPTIONS);
        command.addAll(startupOptions);
        if ("Linux".equals(System.getProperty("os.name"))) {
            // It saves a third of a cold check's page faults. Other systems' JVMs refuse the option.
            command.add("-XX:+UseTransparentHugePages");
        }
        command.addAll(PINNED);
        command.add("-Djava.io.tmpdir=" + work);
        command.addAll(List.of("-jar", installation.workerJar().toString(), home.toString()));

        ProcessBuilder builder =
                new ProcessBuilder(confinement.isPresent() ? confinement.get().wrap(command, home) : command);
        Map<String, String> environment = builder.environment();
        environment.keySet().retainAll(INHERITED);
        environment.put("LC_ALL", "C.UTF-8");
        environment.put(Leftovers.MARK, String.valueOf(home.getFileName()));
        return builder.directory(work.toFile()).redirectErrorStream(true);
    }
}
