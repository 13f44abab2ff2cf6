package org.taud.hal.nmea;

import java.util.Locale;
import org.taud.hal.driver.NmeaChecksum;
import org.taud.hal.simulation.MeteoSimulator;
import org.taud.hal.simulation.World;

/** Simulates a marine weather station, which sends XDR each second with both water and air temperature. */
public final class NmeaMeteoSimulator extends MeteoSimulator {
    public NmeaMeteoSimulator(World world) {
        super(world);
    }

    @Override
    protected String periodicOutput(long unixS) {
        return NmeaChecksum.sentence(
                "WIXDR,C,4.5,C,WATER," + probe("C,%.1f,C,AIRTEMP,H,%.1f,P,RH", "C,,C,AIRTEMP,H,,P,RH")
                        + String.format(Locale.ROOT, ",P,%.5f,B,BARO", pressureHpa() / 1000));
    }
}
