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
    private Set<String> published = new HashSet<>();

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

    /** Captures the whole rota as it is now. */
    public Snapshot save() {
        return new Snapshot(this);
    }

    /**
     * Makes the rota what it was when the snapshot was saved. The snapshot can be used again.
     *
     * @throws IllegalArgumentException if another rota saved it
     */
    public void restore(Snapshot snapshot) {
        if (snapshot.owner != this) {
            throw new IllegalArgumentException("The snapshot belongs to another rota");
        }
        shifts = copyOf(snapshot.shifts);
        published = new HashSet<>(snapshot.published);
    }

    private static Map<String, List<String>> copyOf(Map<String, List<String>> original) {
        Map<String, List<String>> copy = new HashMap<>();
        original.forEach((shift, nurses) -> copy.put(shift, new ArrayList<>(nurses)));
        return copy;
    }

    /** A moment in a rota's life. All that its holder can do is to hand it back. */
    public static final class Snapshot {
        private final Rota owner;
        private final Map<String, List<String>> shifts;
        private final Set<String> published;

        private Snapshot(Rota rota) {
            owner = rota;
            shifts = copyOf(rota.shifts);
            published = Set.copyOf(rota.published);
        }
    }
}
