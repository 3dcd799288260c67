package proxy;

/** A reader's rights, which the library can change at any time. */
@FunctionalInterface
public interface Pass {
    boolean allows(String shelfMark);
}
