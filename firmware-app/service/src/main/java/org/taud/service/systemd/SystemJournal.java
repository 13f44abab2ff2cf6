package org.taud.service.systemd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.taud.service.log.Log;

/** systemd's journal, which takes a line's level from its start. */
public final class SystemJournal {
    private SystemJournal() {}

    /** The variable is inherited by shells and their children too, so the stream itself is compared, as systemd.exec(5) asks. */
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
