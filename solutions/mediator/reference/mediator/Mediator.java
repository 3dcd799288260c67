package mediator;

/** Decides what follows when something happens to a part. */
@FunctionalInterface
public interface Mediator {
    /** Called after the part's state has changed. It may call any part, also the one that reports. */
    void report(Event event);
}
