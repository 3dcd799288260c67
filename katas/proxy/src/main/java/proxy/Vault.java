package proxy;

/** The tape archive. */
@FunctionalInterface
public interface Vault {
    /** Copies a manuscript from tape, which is slow, and may fail with an unchecked exception. */
    Manuscript fetch(String shelfMark);
}
