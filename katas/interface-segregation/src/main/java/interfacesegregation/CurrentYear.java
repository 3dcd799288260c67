package interfacesegregation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The gradebook that teachers are writing in. */
public final class CurrentYear implements Gradebook {
    private final Map<String, List<Integer>> marks = new LinkedHashMap<>();

    @Override
    public List<String> pupils() {
        return List.copyOf(marks.keySet());
    }

    @Override
    public List<Integer> marksOf(String pupil) {
        return List.copyOf(marks.getOrDefault(pupil, List.of()));
    }

    @Override
    public void record(String pupil, int mark) {
        if (!marks.containsKey(pupil)) {
            throw new IllegalArgumentException(pupil + " is not enrolled");
        }
        marks.get(pupil).add(mark);
    }

    @Override
    public void enrol(String pupil) {
        marks.putIfAbsent(pupil, new ArrayList<>());
    }
}
