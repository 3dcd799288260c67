package exceptiontranslation;

/** Drafts could not be read or written. The message is fit for an author, and the cause has the technical details. */
public class DraftException extends Exception {
    private static final long serialVersionUID = 1L;

    public DraftException(String message, Throwable cause) {
        super(message, cause);
    }
}
