package constantinterface;

/** Something that can be sent to the press. */
public interface Printable {
    /** Returns the width that the artwork must have, in dots. */
    int widthInDots();
}
