package prototype;

/** A sound, with settings that a musician can change. */
public interface Patch {
    /** Returns all of the settings, as the display shows them. */
    String settings();
}
