package interfacesegregation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A copy of a year's marks that never changes. */
public final class ArchivedYear implements Gradebook {
    private final Map<String, List<Integer>> marks = new LinkedHashMap<>();

    public ArchivedYear(Gradebook year) {
        year.pupils().forEach(pupil -> marks.put(pupil, List.copyOf(year.marksOf(pupil))));
    }

    @Override
    public List<String> pupils() {
        return List.copyOf(marks.keySet());
    }

    @Override
    public List<Integer> marksOf(String pupil) {
        return marks.getOrDefault(pupil, List.of());
    }

    @Override
    public void record(String pupil, int mark) {
        throw new UnsupportedOperationException("The year is archived");
    }

    @Override
    public void enrol(String pupil) {
        throw new UnsupportedOperationException("The year is archived");
    }
}
