package org.taud.jobs.demo;

import java.util.Locale;
import org.taud.hal.simulation.Fault;

/** What the demo can stage. */
public enum DemoFault {
    DRIFTING_BAROMETER("met", Fault.DRIFT),
    SILENT_BAROMETER("met", Fault.SILENCE),
    LOST_GPS("gps", Fault.NO_LOCK);

    public final String instrument;
    public final Fault fault;

    DemoFault(String instrument, Fault fault) {
        this.instrument = instrument;
        this.fault = fault;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
