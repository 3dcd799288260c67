package executors;

/** Says that a photo could not be imported. */
public final class ImportException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String photo;

    public ImportException(String photo, Throwable cause) {
        super("Cannot import " + photo, cause);
        this.photo = photo;
    }

    public String photo() {
        return photo;
    }
}
