package interfacesegregation;

import java.util.ArrayList;
import java.util.List;

public final class Office {
    public interface Recorder {
        void record(String pupil, int mark);
    }

    public static List<String> honours(MarkSource year, int least) {
        List<String> pupils = new ArrayList<>(year.pupils());
        pupils.removeIf(pupil -> year.marksOf(pupil).stream().allMatch(mark -> mark < least));
        return pupils;
    }

    public static int importExam(List<String> lines, Recorder recorder) {
        lines.stream().map(line -> line.split("=")).forEach(f -> recorder.record(f[0], Integer.parseInt(f[1])));
        return lines.size();
    }
}
