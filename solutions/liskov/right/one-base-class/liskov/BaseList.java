package liskov;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

abstract class BaseList implements WaitingList {
    private final List<Patient> line = new ArrayList<>();

    boolean takes(Patient patient) {
        return true;
    }

    Comparator<Patient> order() {
        return (a, b) -> 0;
    }

    public final boolean offer(Patient patient) {
        if (line.contains(patient) || !takes(patient)) {
            return false;
        }
        line.add(patient);
        line.sort(order());
        return true;
    }

    public final Optional<Patient> callNext() {
        return line.isEmpty() ? Optional.empty() : Optional.of(line.remove(0));
    }

    public final List<Patient> waiting() {
        return new ArrayList<>(line);
    }
}
