package kata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import kata.cli.support.Ran;
import kata.cli.support.Tools;
import kata.cli.support.User;
import kata.cli.support.WithUser;
import kata.cli.system.Digest;
import kata.cli.system.SafeFiles;
import org.junit.jupiter.api.Test;

/** The archives that the build makes. */
class ReleaseIT extends WithUser {
    @Test
    void theTarballRunsThroughALinkAndGainsAndMendsItsArchives() throws Exception {
        user.run("tar", "-xzf", archive(".tar.gz").toString()).exits(0);
        Path release = unpacked();
        Path link = Files.createSymbolicLink(root.resolve("kata"), root.relativize(release.resolve("bin/kata")));
        User learner = user.at("work").launching(link.toString());
        assertThat(learner.kata("doctor").exits(0).out()).contains("no start-up archives yet");
        learner.kata("start", "stack-leak").exits(0);
        assertThat(learner.kata("doctor").out()).contains("the start-up archives are in use");

        // As after an upgrade: the JVM refuses archives that were made for other jars.
        for (String jar : List.of("lib/kata-cli.jar", "lib/kata-graders.jar")) {
            Files.setLastModifiedTime(release.resolve(jar), FileTime.fromMillis(1_000_000));
        }
        Ran stale = learner.with("KATA_NO_ARCHIVES", "1")
                .kata("check", "--format", "json")
                .exits(1);
        assertThat(stale.err()).isEmpty();
        assertThat(stale.json().get("score").asInt()).isEqualTo(6);
        assertThat(learner.kata("doctor").out()).contains("no start-up archives yet");
    }

    @Test
    void theZipRunsFromAReadOnlyPlace() throws Exception {
        user.run(
                        System.getProperty("java.home") + "/bin/jar",
                        "xf",
                        archive(".zip").toString())
                .exits(0);
        String release = unpacked().toString();
        assertThat(Path.of(release, "bin/kata.cmd")).content().contains("\r\n");
        User learner = user.at("work")
                .launching(
                        Tools.require("bwrap"),
                        "--dev-bind",
                        "/",
                        "/",
                        "--ro-bind",
                        release,
                        release,
                        "sh",
                        release + "/bin/kata");
        learner.kata("start", "stack-leak").exits(0);
        learner.solve("stack-leak");
        assertThat(learner.kata("check").exits(0).err()).isEmpty();
        assertThat(root.resolve("home/cache/startup")).isDirectoryRecursivelyContaining("glob:**/worker.jsa");
    }

    @Test
    void checksumsMatchAndEveryLibraryHasItsLicenceListed() throws Exception {
        for (Path archive : List.of(archive(".zip"), archive(".tar.gz"))) {
            assertThat(Path.of(archive + ".sha256")).hasContent(Digest.of(archive) + "  " + archive.getFileName());
        }
        String listing = Files.readString(User.RELEASE.resolve("licenses/README.txt"));
        for (Path jar : SafeFiles.visibleFiles(User.RELEASE.resolve("lib"))) {
            assertThat(listing)
                    .containsPattern("\\s" + jar.getFileName().toString().replace(".jar", "") + "\\s");
        }
    }

    @Test
    void theInstallerSaysHowToGetWhatIsMissingAndSparesOtherPrograms() throws Exception {
        String installer = User.CHECKOUT.resolve("install.sh").toString();
        assertThat(user.with("JAVA_HOME", root.toString())
                        .run(installer)
                        .exits(2)
                        .err())
                .contains("no compiler", "adoptium");
        SafeFiles.write(user.path("prefix/bin/kata"), "another program");
        assertThat(user.run(installer, "--prefix", "prefix", "--uninstall")
                        .exits(2)
                        .err())
                .contains("another program");
        assertThat(user.path("prefix/bin/kata")).exists();
    }

    private static Path archive(String ending) throws IOException {
        return SafeFiles.visibleFiles(User.RELEASE.resolveSibling("release")).stream()
                .filter(file -> file.toString().endsWith(ending))
                .findFirst()
                .orElseThrow();
    }

    private Path unpacked() {
        return user.path("")
                .toFile()
                .listFiles((folder, name) -> name.startsWith("kata-"))[0]
                .toPath();
    }
}
