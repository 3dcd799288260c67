package telldontask;

/** The answer at the door. When several refusals apply, the first in this order is given. */
public enum Entry {
    ADMITTED,
    SUSPENDED,
    EXPIRED,
    TOO_FEW_VISITS
}
