package liskov;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Takes everyone, and calls them in the order in which they joined. */
public class WalkInList implements WaitingList {
    private final Deque<Patient> queue = new ArrayDeque<>();

    @Override
    public boolean offer(Patient patient) {
        return !queue.contains(patient) && queue.add(patient);
    }

    @Override
    public Optional<Patient> callNext() {
        return Optional.ofNullable(queue.poll());
    }

    @Override
    public List<Patient> waiting() {
        return List.copyOf(queue);
    }
}
