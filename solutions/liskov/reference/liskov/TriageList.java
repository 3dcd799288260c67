package liskov;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/** Takes everyone, and calls the most urgent patient first; among equally urgent ones, the lowest ticket. */
public final class TriageList implements WaitingList {
    private static final Comparator<Patient> ORDER =
            Comparator.comparingInt(Patient::urgency).reversed().thenComparingInt(Patient::ticket);

    private final Queue<Patient> queue = new PriorityQueue<>(ORDER);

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
        // A priority queue keeps only its head in place, and iterates in no particular order.
        return queue.stream().sorted(ORDER).toList();
    }
}
