package enummap;

/** What an editor can do to an article. */
public enum Step {
    SUBMIT,
    REJECT,
    HOLD,
    PUBLISH,
    WITHDRAW,
    REWORK
}
