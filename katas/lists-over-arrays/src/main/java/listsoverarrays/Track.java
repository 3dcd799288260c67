package listsoverarrays;

/** Anything that can go on air. */
public interface Track {
    String title();

    int seconds();
}
