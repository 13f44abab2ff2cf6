package org.taud.hal;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Options;
import org.taud.hal.driver.Steering;
import org.taud.hal.port.LineSettings;
import org.taud.hal.port.PortAddress;
import org.taud.hal.reading.ReadingSink;

/**
 * The configuration of one instrument and of its port.
 *
 * @param intervalS the time between polls, if the instrument is polled
 * @param recordFile the file in which all traffic of the port is recorded
 */
public record Instrument(
        String name,
        Model model,
        PortAddress port,
        LineSettings line,
        double intervalS,
        Options options,
        Optional<Path> recordFile) {
    /** How long without data counts as silence: two missed polls, plus time for a slow reply. */
    public double silentAfterS() {
        return 2 * intervalS + 3;
    }

    /** Creates a driver. If {@code steering} is null, the driver cannot be given steering commands. */
    public Driver driver(ReadingSink sink, @Nullable Steering steering) {
        return model.driver(new DriverSetup(sink, Math.round(intervalS * 1e9), steering, options));
    }

    public Instrument recordedTo(Optional<Path> file) {
        return new Instrument(name, model, port, line, intervalS, options, file);
    }
}
