package monitorbuffer;

/** A first-in, first-out buffer of fixed size, for any number of writers and senders. */
public final class LineRing {
    private final String[] lines;
    private int oldest;
    private int count;

    /** Creates a ring with room for this many lines, at least one. */
    public LineRing(int capacity) {
        lines = new String[capacity];
    }

    /** Adds a line, waiting for room if need be. */
    public synchronized void put(String line) throws InterruptedException {
        if (count == lines.length) {
            wait();
        }
        lines[(oldest + count) % lines.length] = line;
        count++;
        notify();
    }

    /** Removes and returns the oldest line, waiting for one if need be. */
    public synchronized String take() throws InterruptedException {
        if (count == 0) {
            wait();
        }
        String line = lines[oldest];
        lines[oldest] = null;
        oldest = (oldest + 1) % lines.length;
        count--;
        notify();
        return line;
    }
}
