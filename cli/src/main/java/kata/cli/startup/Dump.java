package kata.cli.startup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import kata.cli.grading.WorkerCommand;
import kata.cli.system.Installation;
import kata.cli.system.SafeFiles;

/** Rehearses a learner's commands to see which classes they load, and has the JVM archive those in a folder. */
record Dump(Installation installation, Path folder) {
    /** As in the launcher scripts. */
    private static final List<String> CLI_OPTIONS = List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xmx512m");

    private static final int FIRST_WITH_CLASS_LINKING = 25;
    private static final int MOST_SECONDS = 180;

    void run() throws IOException, InterruptedException {
        List<String> rehearsal = new ArrayList<>(CLI_OPTIONS);
        rehearsal.addAll(List.of(
                "-XX:DumpLoadedClassList=" + folder.resolve("cli-0.loaded"),
                "-cp",
                installation.cliJar().toString(),
                "kata.cli.Rehearsal",
                folder.toString()));
        if (!finishes(List.of(java(rehearsal)))) {
            return;
        }
        List<Process> dumps = List.of(
                dump("cli", CLI_OPTIONS, installation.cliJar()),
                dump("worker", WorkerCommand.JVM_OPTIONS, installation.workerJar()));
        if (!finishes(dumps)) {
            Files.deleteIfExists(folder.resolve("cli.jsa"));
            Files.deleteIfExists(folder.resolve("worker.jsa"));
        }
    }

    private Process dump(String name, List<String> jvmOptions, Path jar) throws IOException {
        Set<String> classes = new LinkedHashSet<>();
        for (Path file : SafeFiles.visibleFiles(folder)) {
            if (String.valueOf(file.getFileName()).matches(name + "-.*\\.loaded")) {
                // Ids are of use only for other loaders' classes, such as a learner's, and clash between two lists.
                Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
                        .filter(line -> !line.contains(" source: "))
                        .forEach(line -> classes.add(line.replaceFirst(" id: \\d+.*", "")));
            }
        }
        Path list = Files.write(folder.resolve(name + ".list"), classes, StandardCharsets.ISO_8859_1);
        List<String> options = new ArrayList<>(jvmOptions);
        if (Runtime.version().feature() >= FIRST_WITH_CLASS_LINKING) {
            options.add("-XX:+AOTClassLinking");
        }
        options.addAll(List.of(
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + list,
                "-XX:SharedArchiveFile=" + folder.resolve(name + ".jsa"),
                "-cp",
                jar.toString()));
        return java(options);
    }

    private Process java(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(installation.java().toString()));
        command.addAll(arguments);
        return new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static boolean finishes(List<Process> processes) throws InterruptedException {
        Thread onSignal = new Thread(() -> processes.forEach(Process::destroyForcibly));
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            boolean all = true;
            for (Process process : processes) {
                all &= process.waitFor(MOST_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0;
            }
            return all;
        } finally {
            processes.forEach(Process::destroyForcibly);
            try {
                Runtime.getRuntime().removeShutdownHook(onSignal);
            } catch (IllegalStateException shuttingDown) {
                // Ctrl-C ended the dump, which must not be remembered as one that this JVM cannot make.
                Thread.currentThread().join();
            }
        }
    }
}
