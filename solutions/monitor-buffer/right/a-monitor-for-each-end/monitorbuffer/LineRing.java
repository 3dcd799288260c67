package monitorbuffer;

import java.util.LinkedList;
import java.util.Queue;

public final class LineRing {
    private static final class Count {
        private int value;

        Count(int value) {
            this.value = value;
        }

        synchronized void down() throws InterruptedException {
            while (value == 0) {
                wait();
            }
            value--;
        }

        synchronized void up() {
            value++;
            notify();
        }
    }

    private final Queue<String> lines = new LinkedList<>();
    private final Count stored = new Count(0);
    private final Count free;

    public LineRing(int capacity) {
        free = new Count(capacity);
    }

    public void put(String line) throws InterruptedException {
        free.down();
        synchronized (this) {
            lines.add(line);
        }
        stored.up();
    }

    public String take() throws InterruptedException {
        stored.down();
        String line;
        synchronized (this) {
            line = lines.remove();
        }
        free.up();
        return line;
    }
}
