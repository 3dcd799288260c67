package kata.cli.system;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * The unpacked release that is running, and the JDK that runs it.
 *
 * @param root holds bin, lib and catalogue
 */
public record Installation(Path root, Path javaHome) {
    /** The release whose jar this JVM was started with. */
    public static Installation running() {
        try {
            Path jar = Path.of(System.getProperty("java.class.path")).toRealPath();
            return new Installation(SafeFiles.parent(SafeFiles.parent(jar)), Path.of(System.getProperty("java.home")));
        } catch (IOException e) {
            throw new UncheckedIOException("kata must be started from its own jar", e);
        }
    }

    public Path java() {
        return javaHome.resolve("bin").resolve(File.separatorChar == '\\' ? "java.exe" : "java");
    }

    public Path cliJar() {
        return root.resolve("lib/kata-cli.jar");
    }

    public Path workerJar() {
        return root.resolve("lib/kata-graders.jar");
    }

    public Path catalogue() {
        return root.resolve("catalogue");
    }

    public String version() {
        String version = Installation.class.getPackage().getImplementationVersion();
        return version == null ? "unreleased" : version;
    }

    /** Changes whenever the tool does, so that what an older one compiled or cached is made again. */
    public String stamp() {
        File cli = cliJar().toFile();
        File worker = workerJar().toFile();
        return cli.length() + "-" + cli.lastModified() + "-" + worker.length() + "-" + worker.lastModified();
    }

    public boolean hasCompiler() {
        return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
    }

    public void requireCompiler() {
        if (!hasCompiler()) {
            throw new UserError(
                    "The Java at " + javaHome + " is a JRE: it has no compiler. Install a JDK, version 17 or"
                            + " later (https://adoptium.net), and point JAVA_HOME at it.");
        }
    }
}
