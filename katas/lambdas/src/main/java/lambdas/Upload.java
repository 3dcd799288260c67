package lambdas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** One file on its way to the server. */
public final class Upload {
    private final String file;
    private final long bytes;
    private final List<IntConsumer> listeners = new CopyOnWriteArrayList<>();

    public Upload(String file, long bytes) {
        this.file = file;
        this.bytes = bytes;
    }

    /** Returns the uploads in a new list, the smallest first. */
    public static List<Upload> smallestFirst(Collection<Upload> uploads) {
        List<Upload> sorted = new ArrayList<>(uploads);
        sorted.sort(new Comparator<Upload>() {
            @Override
            public int compare(Upload a, Upload b) {
                return Long.compare(a.bytes, b.bytes);
            }
        });
        return sorted;
    }

    /** Called by the network layer, with the share of the file that has been sent. */
    public void report(int percent) {
        for (IntConsumer listener : listeners) {
            listener.accept(percent);
        }
    }

    /** From now on, writes a line such as "notes.txt 40%" to the log for each report. */
    public void logTo(Consumer<String> log) {
        listeners.add(new IntConsumer() {
            @Override
            public void accept(int percent) {
                log.accept(file + " " + percent + "%");
            }
        });
    }

    /** Adds this upload to the panel, and takes it off again when it reaches 100%. */
    public void showIn(Collection<Upload> panel) {
        panel.add(this);
        listeners.add(new IntConsumer() {
            @Override
            public void accept(int percent) {
                if (percent == 100) {
                    panel.remove(this);
                }
            }
        });
    }

    /** Runs the action once, at the first report of this share or more, and then keeps no reference to it. */
    public void whenReached(int share, Runnable action) {
        listeners.add(new IntConsumer() {
            @Override
            public void accept(int percent) {
                if (percent >= share) {
                    listeners.remove(this);
                    action.run();
                }
            }
        });
    }

    @Override
    public String toString() {
        return file;
    }
}
