package kata.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kata.cli.catalogue.Catalogue;
import kata.cli.support.Ran;
import kata.cli.support.User;
import kata.cli.support.WithUser;
import org.junit.jupiter.api.Test;

class CatalogueIT extends WithUser {
    @Test
    void everyBuiltInKataVerifies() throws Exception {
        user.kata("start");
        Ran verified = user.kata("pack", "verify");
        assertThat(verified.out()
                        .lines()
                        .filter(line -> !line.startsWith("  OK"))
                        .collect(Collectors.joining("\n"))
                        .strip())
                .startsWith("VERIFIED  " + User.builtIn().size() + " of");
        verified.exits(0);
    }

    @Test
    void everyItemOfTheBookHasAKata() {
        assertThat(User.builtIn().stream()
                        .flatMapToInt(kata -> kata.item().stream())
                        .distinct()
                        .toArray())
                .isEqualTo(IntStream.rangeClosed(1, 90).toArray());
    }

    /** A released id must stay. Add each new one to the list. */
    @Test
    void noKataOrCheckIdHasGone() throws IOException {
        List<String> ids = User.builtIn().stream()
                .flatMap(kata -> kata.checks().stream().map(check -> kata.id() + " " + check.id()))
                .toList();
        List<String> released =
                Files.readAllLines(User.CHECKOUT.resolve("cli/src/test/resources/released/ids.txt")).stream()
                        .flatMap(line -> Stream.of(line.split(" ", -1))
                                .skip(1)
                                .map(check -> line.substring(0, line.indexOf(' ')) + " " + check))
                        .toList();
        assertThat(released).isNotEmpty();
        assertThat(ids).containsAll(released);
    }

    @Test
    void theDocsListIsCurrent() throws IOException {
        StringBuilder page = new StringBuilder("""
                # The katas

                <!-- Generated from the manifests. To update: mvn verify -Dit.test=CatalogueIT -Dkata.updateDocs=true -->

                There are %d. Numbers are items of *Effective Java*, 3rd edition, as further reading; no kata needs the book.
                """.formatted(User.builtIn().size()));
        new Catalogue(User.builtIn()).byTrack().forEach((track, katas) -> {
            page.append("\n## ")
                    .append(track)
                    .append("\n\n| item | id | title | difficulty | minutes |\n| --- | --- | --- | --- | --- |\n");
            katas.forEach(kata -> page.append("| %s | [%s](../katas/%s/README.md) | %s | %s | %d |\n"
                    .formatted(
                            kata.item().isPresent() ? kata.item().getAsInt() : "",
                            kata.id(),
                            kata.id(),
                            kata.title(),
                            kata.difficulty().label(),
                            kata.minutes())));
        });
        Path file = User.CHECKOUT.resolve("docs/katas.md");
        if (Boolean.getBoolean("kata.updateDocs")) {
            Files.writeString(file, page);
        }
        assertThat(file).hasContent(page.toString());
    }
}
