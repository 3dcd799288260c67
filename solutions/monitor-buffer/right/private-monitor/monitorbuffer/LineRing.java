package monitorbuffer;

import java.util.ArrayDeque;
import java.util.Deque;

public final class LineRing {
    private final Deque<String> lines = new ArrayDeque<>();
    private final int capacity;

    public LineRing(int capacity) {
        this.capacity = capacity;
    }

    public void put(String line) throws InterruptedException {
        synchronized (lines) {
            while (lines.size() == capacity) {
                lines.wait();
            }
            if (lines.isEmpty()) {
                lines.notifyAll();
            }
            lines.add(line);
        }
    }

    public String take() throws InterruptedException {
        synchronized (lines) {
            while (lines.isEmpty()) {
                lines.wait();
            }
            if (lines.size() == capacity) {
                lines.notifyAll();
            }
            return lines.remove();
        }
    }
}
