package memento;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

public final class Rota {
    public interface Snapshot {}

    private record Change(String shift, String nurse, boolean publishes, Change before) {}

    private record Saved(Rota owner, Change latest) implements Snapshot {}

    private Change latest;

    public void assign(String shift, String nurse) {
        if (isPublished(shift)) {
            throw new IllegalStateException();
        }
        latest = new Change(shift, nurse, false, latest);
    }

    public List<String> nursesOn(String shift) {
        List<String> nurses = new ArrayList<>();
        changes(shift).filter(change -> !change.publishes()).forEach(change -> nurses.add(0, change.nurse()));
        return nurses;
    }

    public void publish(String shift) {
        latest = new Change(shift, null, true, latest);
    }

    public boolean isPublished(String shift) {
        return changes(shift).anyMatch(Change::publishes);
    }

    public Snapshot save() {
        return new Saved(this, latest);
    }

    public Rota restore(Snapshot snapshot) {
        if (!(snapshot instanceof Saved saved) || saved.owner() != this) {
            throw new IllegalArgumentException();
        }
        latest = saved.latest();
        return this;
    }

    private Stream<Change> changes(String shift) {
        return Stream.iterate(latest, Objects::nonNull, Change::before)
                .filter(change -> change.shift().equals(shift));
    }
}
