package kata.cli.system;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Wrong usage or unusable input, which ends a command with exit code 2. The message names the next step. */
public final class UserError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UserError(String message) {
        super(message);
    }

    public UserError(String message, Throwable cause) {
        super(message, cause);
    }

    /** Words a failed file operation, such as {@code cannot("write to", folder, e)}. */
    public static UserError cannot(String action, Path path, IOException cause) {
        return new UserError("Cannot " + action + " " + path + ": " + explain(cause), cause);
    }

    private static String explain(IOException e) {
        String reason = String.valueOf(e instanceof FileSystemException system ? system.getReason() : e.getMessage());
        if (reason.contains("No space left") || reason.contains("quota") || reason.contains("not enough space")) {
            return "the disk is full. Free some space and try again; nothing you had was changed.";
        }
        if (e instanceof AccessDeniedException || reason.contains("Read-only") || reason.contains("not permitted")) {
            return "it is read-only or not yours. Change its permissions, or work in a folder of your own.";
        }
        if (e instanceof NoSuchFileException) {
            return "it does not exist. Check the path and try again.";
        }
        if (e instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is in the way. Move it and try again.";
        }
        return (reason.equals("null") ? e.getClass().getSimpleName() : reason) + ". Put that right and try again.";
    }
}
