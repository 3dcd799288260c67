package listsoverarrays;

/** A piece of music. */
public record Song(String title, int seconds) implements Track {}
