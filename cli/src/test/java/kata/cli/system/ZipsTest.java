package kata.cli.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import kata.cli.support.Zip;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"../a", "a/../../b", "/etc/a", "C:\\a", "a\\..\\..\\b"})
    void refusesAnEntryThatLeadsOut(String name) throws IOException {
        Path zip = Zip.of(folder.resolve("a.zip"), Map.of(name, ""));
        assertThatThrownBy(() -> Zips.read(zip, path -> false)).hasMessageContaining("leads out");
    }

    @Test
    void refusesALinkThatLeadsOutAndPassesOverOneThatDoesNot() throws IOException {
        assertThat(Zips.read(withLink("../beside"), path -> true)).isEmpty();
        assertThatThrownBy(() -> Zips.read(withLink("../../out"), path -> true))
                .hasMessageContaining("has a link that leads out");
    }

    @Test
    void refusesTooManyEntriesOrTooManyBytes() throws IOException {
        Path many = Zip.of(
                folder.resolve("many.zip"),
                IntStream.rangeClosed(0, Zips.MOST_ENTRIES).boxed().collect(Collectors.toMap(n -> "f" + n, n -> "")));
        assertThatThrownBy(() -> Zips.read(many, path -> true)).hasMessageContaining("limit of 20,000 entries");
        String megabyte = "0".repeat(1 << 20);
        Path large = Zip.of(
                folder.resolve("large.zip"),
                IntStream.rangeClosed(0, 200).boxed().collect(Collectors.toMap(n -> "f" + n, n -> megabyte)));
        assertThatThrownBy(() -> Zips.read(large, path -> true)).hasMessageContaining("limit of 200 MiB");
    }

    @Test
    void readsNamesInWindowsOwnCodePage() throws IOException {
        Path zip = folder.resolve("windows.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip), Charset.forName("IBM437"))) {
            out.putNextEntry(new ZipEntry("café/A.java"));
        }
        assertThat(Zips.read(zip, path -> true).keySet())
                .singleElement()
                .asString()
                .endsWith("/A.java");
    }

    private Path withLink(String target) throws IOException {
        Path zip = folder.resolve("link.zip");
        try (ZipArchiveOutputStream out = new ZipArchiveOutputStream(zip)) {
            ZipArchiveEntry link = new ZipArchiveEntry("work/link");
            link.setUnixMode(0120777);
            out.putArchiveEntry(link);
            out.write(target.getBytes(StandardCharsets.UTF_8));
            out.closeArchiveEntry();
        }
        return zip;
    }
}
