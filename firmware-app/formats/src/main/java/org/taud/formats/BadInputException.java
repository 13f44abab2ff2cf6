package org.taud.formats;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Input that taud refuses. The message is for the user: it names the place, the cause and, if it can, the fix. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String file, long line, String message) {
        this(Words.withLocation(file, line, message));
    }

    public static BadInputException unreadable(String file, IOException cause) {
        return new BadInputException("cannot read " + file + ": " + why(cause));
    }

    /** Describes the cause in words, because Java's message is often only the file's name. */
    public static String why(IOException cause) {
        String reason;
        if (cause instanceof NoSuchFileException) {
            reason = "no such file";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof EOFException) {
            reason = "the file is cut short";
        } else if (cause instanceof NotDirectoryException || cause instanceof FileAlreadyExistsException) {
            reason = "a file is where a folder should be";
        } else if (cause instanceof FileSystemException named && named.getReason() != null) {
            reason = named.getReason();
        } else {
            reason = String.valueOf(cause.getMessage());
        }
        return reason;
    }
}
