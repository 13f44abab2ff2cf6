package org.taud.service.systemd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.taud.service.log.Log;

/** Supports logging to systemd's journal, which reads a line's level from its prefix. */
public final class SystemJournal {
    private SystemJournal() {}

    /**
     * Whether standard error goes to the journal. Shells and their children inherit JOURNAL_STREAM too, so it is
     * compared with the stream itself, as systemd.exec(5) recommends.
     */
    public static boolean isStandardError() {
        String stream = System.getenv("JOURNAL_STREAM");
        Path ours = Path.of("/proc/self/fd/2");
        try {
            return stream != null
                    && stream.equals(Files.getAttribute(ours, "unix:dev") + ":" + Files.getAttribute(ours, "unix:ino"));
        } catch (IOException e) {
            return false;
        }
    }

    public static String prefix(Log.Level level) {
        return "<" + level.priority + ">";
    }
}
