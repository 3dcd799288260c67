package proxy;

/** The scanned pages of a manuscript. It is used by one thread at a time. */
public interface Manuscript extends AutoCloseable {
    /** Returns the library's name for it, such as {@code MS 408}, even after it is closed. */
    String shelfMark();

    /**
     * Returns a page, counted from 1.
     *
     * @throws IndexOutOfBoundsException if there is no such page
     * @throws IllegalStateException if this manuscript is closed
     */
    String page(int number);

    /** Frees the disk space that it takes. Closing it again does nothing. */
    @Override
    void close();
}
