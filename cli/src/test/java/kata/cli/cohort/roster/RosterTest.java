package kata.cli.cohort.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RosterTest {
    private static final String CLEAN =
            "username,first_name,last_name,email\nl1,Élève,One,l1@example.org\nl2,Learner,Two,l2@example.org\n";

    @TempDir
    Path folder;

    static Stream<byte[]> savedForms() {
        Stream<String> texts = Stream.of(
                "\uFEFF" + CLEAN.replace("\n", "\r\n"),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                "sep=;\n" + CLEAN.replace(',', ';'),
                CLEAN.replace("username,first_name,last_name,email", " User Name ,FIRST NAME,Surname,E-mail"),
                "Spring cohort, evening,,\n,,,\n" + CLEAN.replace("\nl2", "\n\n,,,\nl2"),
                CLEAN.replace(",", "\u00a0, "),
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD));
        return Stream.concat(
                texts.map(text -> text.getBytes(StandardCharsets.UTF_8)),
                Stream.of(
                        CLEAN.getBytes(Charset.forName("windows-1252")),
                        ("\uFEFF" + CLEAN.replace(',', '\t')).getBytes(StandardCharsets.UTF_16LE)));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void aRosterAsASpreadsheetSavesItReadsAsTheCleanOne(byte[] bytes) throws IOException {
        assertThat(RosterFile.read(Files.write(folder.resolve("r.csv"), bytes)).people())
                .extracting(person -> person.id() + "/" + person.name() + "/" + person.get(Column.EMAIL))
                .containsExactly("l1/Élève One/l1@example.org", "l2/Learner Two/l2@example.org");
    }

    @Test
    void readsClassroomRostersAndPlainNames() throws IOException {
        RosterFile withStaff = read(
                "username,first_name,last_name,email,section,github_id,role\nl1,A,B,,,7,student\nt1,C,D,,,8,teacher\n");
        assertThat(withStaff.people()).extracting(Person::id).containsExactly("l1");
        assertThat(withStaff.notices()).containsExactly("Passed over row 3 of r.csv: t1 has the role teacher.");
        assertThat(read("identifier,github_username,github_id,name\ns1,hub1,7,\ns2,,,\n")
                        .people())
                .extracting(Person::id)
                .containsExactly("hub1", "s2");
        assertThat(read("Learner One\n\nTwo, Learner\n").people())
                .extracting(Person::name)
                .containsExactly("Learner One", "Two, Learner");
    }

    @Test
    void saysWhenItHadToAssumeACodePage() throws IOException {
        Path legacy = Files.write(folder.resolve("old.csv"), CLEAN.getBytes(Charset.forName("windows-1252")));
        assertThat(RosterFile.read(legacy).notices()).singleElement().asString().contains("read as Windows-1252");
        assertThat(read(CLEAN).notices()).isEmpty();
        assertThat(read("```\n" + CLEAN + "```\n").people()).hasSize(2);
    }

    @Test
    void refusesWhatItWouldHaveToGuess() {
        assertThatThrownBy(() -> read("username,name\nl1,One\nL1,Other\n"))
                .hasMessageContaining("Rows 2 and 3 of r.csv are duplicates");
        assertThatThrownBy(() -> read("l1;One;x\nl2;Two;y\n")).hasMessageContaining("no header");
        assertThatThrownBy(() -> read("username,name\nl1,\"One\nl2,Two\n")).hasMessageContaining("unclosed quote");
        assertThatThrownBy(() -> read("")).hasMessageContaining("lists no learners");
    }

    @Test
    void matchesExactlyOrReports() throws IOException {
        List<Person> roster =
                read("username,name\nl1,Same Name\nl2,Same Name\nl3,\"Three, Learner\"\nl4,Learner Four\n")
                        .people();
        Matching matching =
                new Matching(roster, List.of("L1", "same-name", "learner_three", "l4", "Learner Four", "l"));
        assertThat(Stream.of("L1", "same-name", "learner_three", "l4", "l")
                        .map(id -> matching.personOf(id).map(Person::id).orElse("-")))
                .containsExactly("l1", "-", "l3", "-", "-");
        assertThat(String.join("\n", matching.warnings()))
                .contains(
                        "same-name could be l1 or l2", "l is not on the roster", "l4 and Learner Four are duplicates");
        assertThat(matching.absent()).extracting(Person::id).containsExactly("l2");
    }

    private RosterFile read(String text) throws IOException {
        return RosterFile.read(Files.writeString(folder.resolve("r.csv"), text));
    }
}
