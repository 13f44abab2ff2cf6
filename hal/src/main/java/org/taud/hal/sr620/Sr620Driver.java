package org.taud.hal.sr620;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.LineDriver;
import org.taud.hal.driver.Poller;
import org.taud.hal.port.Port;
import org.taud.hal.reading.Interval;

/**
 * Requests one measurement after another from an SR620. The counter keeps its settings through a power cut, so the
 * driver sends none. It queries the mode before each measurement, because in another mode a 1PPS signal reads as 1.000,
 * which looks like a valid interval.
 */
public final class Sr620Driver extends LineDriver {
    private static final byte[] MODE = "MODE?\r".getBytes(US_ASCII);
    private static final byte[] MEASURE = "MEAS? 0\r".getBytes(US_ASCII);
    private static final long MODE_TIMEOUT_NS = 250_000_000;

    /** The counter replies only after both pulses have arrived. */
    private static final long MEASURE_TIMEOUT_NS = 4_000_000_000L;

    /** The shortest time between measurements, in case the counter replies at once. */
    private static final long MIN_ROUND_NS = 400_000_000;

    private final Poller poller = new Poller(MIN_ROUND_NS, MEASURE_TIMEOUT_NS);
    private final Fields fields = new Fields();
    private final Interval interval = new Interval();
    private boolean isMeasurePending;
    private boolean awaitsMode;
    private long askedNs;
    private boolean isInOtherMode;

    public Sr620Driver(DriverSetup setup) {
        super(setup.sink());
    }

    @Override
    public void poll(Port port, long nowNs) throws IOException {
        if (isMeasurePending && (!awaitsMode || nowNs - askedNs >= MODE_TIMEOUT_NS)) {
            isMeasurePending = false;
            port.write(MEASURE);
        } else if (!isMeasurePending && poller.isDue(nowNs)) {
            isMeasurePending = true;
            awaitsMode = true;
            askedNs = nowNs;
            port.write(MODE);
        }
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        fields.split(line, 0, length, ',');
        if (fields.is(0, "MODE?") || fields.is(0, "MEAS? 0")) {
            return ECHO;
        }
        if (length == 1 && line[0] >= '0' && line[0] <= '6') {
            awaitsMode = false;
            isInOtherMode = line[0] != '0';
            return ECHO;
        }
        poller.answered();
        double seconds = fields.scientific(0);
        if (fields.count() != 1 || Double.isNaN(seconds) || fields.integer(0) != Fields.BAD) {
            return "not a measurement";
        }
        if (isInOtherMode) {
            return "the counter is not in its mode TIME";
        }
        if (!interval.measure(seconds)) {
            return seconds > 1e20 ? "the counter has no value" : Interval.TOO_LONG;
        }
        report(interval);
        return null;
    }
}
