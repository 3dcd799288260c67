package kata.cli.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
    private final Catalogue catalogue = new Catalogue(List.of(
            kata("stack-leak", 7, Difficulty.HARD, "stack"),
            kata("listener-leak", 7, Difficulty.EASY),
            kata("state", 9, Difficulty.MEDIUM),
            kata("statement", 10, Difficulty.EASY)));

    @ParameterizedTest
    @CsvSource({
        "Stack-Leak, stack-leak",
        "STACK, stack-leak",
        "7, stack-leak",
        "li, listener-leak",
        "state, state",
        "statem, statement"
    })
    void findsAKataByAnyOfItsNames(String name, String id) {
        assertThat(catalogue.named(name).id()).isEqualTo(id);
    }

    @Test
    void listsCandidatesAndSuggestsNearNames() {
        assertThatThrownBy(() -> catalogue.named("sta")).hasMessageContaining("could be stack-leak, state, statement");
        assertThatThrownBy(() -> catalogue.named("listner-leak")).hasMessageContaining("Did you mean listener-leak?");
        assertThatThrownBy(() -> catalogue.named("1")).hasMessageContaining("no kata named '1'");
    }

    @Test
    void leadsFromEasyKatasToHardOnes() {
        List<String> passed = new ArrayList<>();
        catalogue
                .katas()
                .forEach(any -> passed.add(catalogue
                        .next(kata -> !passed.contains(kata.id()))
                        .orElseThrow()
                        .id()));
        assertThat(passed).containsExactly("listener-leak", "statement", "state", "stack-leak");
    }

    private static Kata kata(String id, int item, Difficulty difficulty, String... aliases) {
        return new Kata(
                null, id, List.of(aliases), "", "track", OptionalInt.of(item), 0, difficulty, 1, "", "", "", List.of());
    }
}
