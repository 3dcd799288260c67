package listsoverarrays;

/** One of the station's own short recordings. */
public record Jingle(String title, int seconds) implements Track {}
