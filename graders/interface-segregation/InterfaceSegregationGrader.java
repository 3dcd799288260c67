package grader;

import interfacesegregation.ArchivedYear;
import interfacesegregation.CurrentYear;
import interfacesegregation.Gradebook;
import interfacesegregation.MarkSource;
import interfacesegregation.Office;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kata.probe.Check;
import kata.probe.Grader;
import kata.probe.Refusal;

class InterfaceSegregationGrader extends Grader {
    private static final String ARCHIVE = "ArchivedYear archive = new ArchivedYear(new CurrentYear());";

    @Check("office-works")
    void theOfficeWorksAsBefore() {
        expect.given(
                "Gradebook year = new CurrentYear(), with P2, P1 and P3 enrolled",
                "Office.importExam([\"P1=80\", \"P2=95\", \"P3=79\", \"P1=40\"], year)",
                "archive = new ArchivedYear(year)",
                "year.record(\"P3\", 99)");
        Gradebook year = new CurrentYear();
        List.of("P2", "P1", "P3").forEach(pupil -> year.enrol(pupil));
        Office.importExam(List.of("P1=80", "P2=95", "P3=79", "P1=40"), year);
        ArchivedYear archive = new ArchivedYear(year);
        year.record("P3", 99);
        expect.returns("year.marksOf(\"P1\")", year.marksOf("P1"), List.of(80, 40));
        expect.returns("Office.honours(year, 80)", Office.honours(year, 80), List.of("P2", "P1", "P3"));
        expect.returns("Office.honours(archive, 80)", Office.honours(archive, 80), List.of("P2", "P1"));
        expect.thrown(
                "Office.importExam([\"P9=50\"], year)",
                IllegalArgumentException.class,
                () -> Office.importExam(List.of("P9=50"), year));

        expect.then("archive.marksOf(\"P1\").clear(), which may throw");
        expect.attempt(() -> archive.marksOf("P1").clear());
        expect.returns("archive.marksOf(\"P1\")", archive.marksOf("P1"), List.of(80, 40));
        expect.then("archive.pupils().clear(), which may throw");
        expect.attempt(() -> archive.pupils().clear());
        expect.returns("archive.pupils()", archive.pupils(), List.of("P2", "P1", "P3"));
    }

    @Check("read-only")
    void aSourceWithTwoMethodsServesEveryReader() {
        ExamBoard board = new ExamBoard();
        expect.given("board = a MarkSource in which X1 has [55] and X2 has [60, 91]");
        expect.returns("Office.honours(board, 90)", Office.honours(board, 90), List.of("X2"));
        expect.then("archive = new ArchivedYear(board)");
        ArchivedYear archive = new ArchivedYear(board);
        expect.returns("archive.marksOf(\"X2\")", archive.marksOf("X2"), List.of(60, 91));
        expect.then("the board adds 12 to the list that it returned for X2");
        board.marksOfX2.add(12);
        expect.returns("archive.marksOf(\"X2\")", archive.marksOf("X2"), List.of(60, 91));
        expect.given();
        client.compiles("""
                Gradebook year = new CurrentYear();
                MarkSource current = year;
                MarkSource past = new ArchivedYear(year);""");
    }

    @Check("write-only")
    void anImportNeedsOnlySomewhereToWrite() {
        List<String> seen = new ArrayList<>();
        expect.given("Office.importExam([\"P4=70\", \"P2=15\", \"P4=71\"], (pupil, mark) -> ...)");
        Office.importExam(List.of("P4=70", "P2=15", "P4=71"), (pupil, mark) -> seen.add(pupil + " " + mark));
        expect.is("What the lambda was given", seen, List.of("P4 70", "P2 15", "P4 71"));
    }

    @Check("no-false-offers")
    void writingToAnArchiveDoesNotCompile() {
        client.rejects(ARCHIVE, "Office.importExam(List.of(\"P1=80\"), archive);", Refusal.TYPES);
        for (Class<?> type : List.of(ArchivedYear.class, shape.type("interfacesegregation.MarkSource"))) {
            shape.forbid(
                    Arrays.stream(type.getMethods())
                            .filter(method -> List.of("record", "enrol").contains(method.getName()))
                            .toList(),
                    type.getSimpleName() + " still offers to write:");
        }
    }

    private static final class ExamBoard implements MarkSource {
        final List<Integer> marksOfX2 = new ArrayList<>(List.of(60, 91));

        @Override
        public List<String> pupils() {
            return List.of("X1", "X2");
        }

        @Override
        public List<Integer> marksOf(String pupil) {
            return pupil.equals("X1") ? List.of(55) : marksOfX2;
        }
    }
}
