package methodsignatures;

/** How a picture is encoded. */
public enum Format {
    JPEG,
    PNG
}
