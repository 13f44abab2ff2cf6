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
 * One instrument and the way to it.
 *
 * @param intervalS between polls, if it is polled
 * @param recordFile gets all that passes its port
 */
public record Instrument(
        String name,
        Model model,
        PortAddress port,
        LineSettings line,
        double intervalS,
        Options options,
        Optional<Path> recordFile) {
    /** Two polls missed, and time for a slow reply. */
    public double silentAfterS() {
        return 2 * intervalS + 3;
    }

    /** Without {@code steering} the driver has no way to be told a command. */
    public Driver driver(ReadingSink sink, @Nullable Steering steering) {
        return model.driver(new DriverSetup(sink, Math.round(intervalS * 1e9), steering, options));
    }

    public Instrument recordedTo(Optional<Path> file) {
        return new Instrument(name, model, port, line, intervalS, options, file);
    }
}
