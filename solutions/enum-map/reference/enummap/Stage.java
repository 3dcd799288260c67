package enummap;

/** Where an article is on its way to the readers. */
public enum Stage {
    DRAFT,
    IN_REVIEW,
    EMBARGOED,
    PUBLISHED,
    WITHDRAWN
}
