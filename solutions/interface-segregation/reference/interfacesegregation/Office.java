package interfacesegregation;

import java.util.List;

/** The school office's routine jobs. */
public final class Office {
    private Office() {}

    /** Returns the pupils whose best mark is at least this one, in the order of their enrolment. */
    public static List<String> honours(MarkSource year, int least) {
        return year.pupils().stream()
                .filter(pupil -> year.marksOf(pupil).stream().anyMatch(mark -> mark >= least))
                .toList();
    }

    /** Records an exam's results, from lines such as {@code P7=85}, in order. */
    public static void importExam(List<String> lines, MarkSink year) {
        for (String line : lines) {
            String[] fields = line.split("=");
            year.record(fields[0], Integer.parseInt(fields[1]));
        }
    }
}
