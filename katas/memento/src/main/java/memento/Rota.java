package memento;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Who works which shift on a hospital ward. */
public final class Rota {
    private Map<String, List<String>> shifts = new HashMap<>();
    private final Set<String> published = new HashSet<>();

    /**
     * Adds a nurse to a shift.
     *
     * @throws IllegalStateException if the shift is published; nothing changes then
     */
    public void assign(String shift, String nurse) {
        if (published.contains(shift)) {
            throw new IllegalStateException(shift + " is already published");
        }
        shifts.computeIfAbsent(shift, key -> new ArrayList<>()).add(nurse);
    }

    /** Returns a copy of a shift's nurses, in the order of their assignment. It is empty for an unknown shift. */
    public List<String> nursesOn(String shift) {
        return List.copyOf(shifts.getOrDefault(shift, List.of()));
    }

    /** Closes a shift to further assignments. */
    public void publish(String shift) {
        published.add(shift);
    }

    public boolean isPublished(String shift) {
        return published.contains(shift);
    }

    /** Returns the shifts, for the planning screen to keep until Cancel is pressed. */
    public Map<String, List<String>> exportShifts() {
        return new HashMap<>(shifts);
    }

    /** Puts exported shifts back. */
    public void importShifts(Map<String, List<String>> exported) {
        shifts = exported;
    }
}
