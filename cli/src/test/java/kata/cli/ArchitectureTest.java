package kata.cli;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

/** Data flows one way: command, catalogue and workspace, worker, result, and then the log and the renderers. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("kata");

    @Test
    void packagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("kata.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void neitherRenderersNorTheServerCanGrade() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("..render", "..cohort.report", "..cohort.server", "..workspace", "..live")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("kata\\.cli\\.grading\\.Worker.*|.*\\.Checker|java\\.lang\\.ProcessBuilder")
                .check(CLASSES);
    }

    @Test
    void gradingKnowsNothingOfWhereSourcesComeFromOrResultsGo() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("..grading")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..workspace", "..render", "..command", "..cohort..")
                .check(CLASSES);
    }

    @Test
    void learnerCodeIsLoadedOnlyInTheWorker() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("kata.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("kata.worker", "kata.attempt", "kata.probe")
                .check(CLASSES);
    }

    @Test
    void noStaticFieldChanges() {
        ArchRuleDefinition.fields().that().areStatic().should().beFinal().check(CLASSES);
    }
}
