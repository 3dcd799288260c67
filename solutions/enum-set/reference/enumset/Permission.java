package enumset;

/** Something that the holder of a link may do. */
public enum Permission {
    VIEW,
    COMMENT,
    EDIT,
    DELETE,
    DOWNLOAD,
    PRINT,
    RENAME,
    RESHARE
}
