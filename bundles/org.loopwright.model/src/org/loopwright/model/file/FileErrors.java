package org.loopwright.model.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.loopwright.algebra.InputException;

/** Words for a failed file operation; the JDK's own message is often just the path. */
public final class FileErrors {

    private FileErrors() {}

    /** The message "Cannot {@code action}: reason.", for an action such as "read a.loop". */
    public static InputException failure(String action, IOException cause) {
        return new InputException("Cannot " + action + ": " + reason(cause) + ".", cause);
    }

    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        if (reason != null) {
            return reason;
        }
        return failure instanceof AccessDeniedException ? "permission denied" : "input or output failed";
    }
}
