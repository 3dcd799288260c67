package exceptiontranslation;

import java.io.IOException;

public final class DraftException extends RuntimeException {
    DraftException(String action, IOException cause) {
        super("Unable to " + action);
        initCause(cause);
    }
}
