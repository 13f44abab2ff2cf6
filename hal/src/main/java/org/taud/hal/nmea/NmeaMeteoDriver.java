package org.taud.hal.nmea;

import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.MeteoDriver;

/** Reads a sensor that sends XDR or MDA without being polled. It never writes to the sensor. */
public final class NmeaMeteoDriver extends MeteoDriver {
    private final MeteoSentences sentences;

    public NmeaMeteoDriver(DriverSetup setup) {
        super(setup.sink());
        sentences = new MeteoSentences(setup.options().parsed("temperature_name", name -> name), this::report);
    }

    @Override
    protected boolean beginsLine(byte next) {
        return next == '$';
    }

    @Override
    protected boolean detectsTruncation() {
        return true;
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        return sentences.decode(line, length, arrivalNs());
    }
}
