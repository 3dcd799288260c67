package command;

/** A change that can be made later, taken back, and made again. */
public interface Command {
    /** Makes the change. */
    void apply();

    /** Takes back the latest {@link #apply}. All later changes have been taken back by then. */
    void revert();
}
