package org.taud.service.folder;

import java.util.function.Consumer;
import org.taud.formats.LeapSecondList;
import org.taud.models.time.Utc;
import org.taud.service.log.LastingFault;
import org.taud.service.log.Log;

/** Reloads the system's list of leap seconds when it is replaced, and logs once when it has expired. */
public final class LeapSecondWatch {
    private final LeapSecondList list = new LeapSecondList();
    private final Consumer<String> log;
    private final LastingFault expired;

    public LeapSecondWatch(Log.Source source) {
        log = source::warning;
        expired = new LastingFault(log);
        list.refresh(reportedAtStart -> {});
    }

    public void check(long unixMs) {
        list.refresh(log);
        LeapSecondList.expiryOn(Utc.mjdOf(unixMs)).ifPresentOrElse(expired::report, expired::clear);
    }
}
