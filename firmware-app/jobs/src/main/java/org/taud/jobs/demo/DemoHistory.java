package org.taud.jobs.demo;

import java.util.concurrent.atomic.AtomicLong;
import org.taud.hal.Role;
import org.taud.hal.reading.Weather;
import org.taud.hal.simulation.World;
import org.taud.service.config.Config;
import org.taud.service.journal.Journal;
import org.taud.service.journal.MeteoRecord;
import org.taud.service.log.Log;

/** Writes a week of the simulators' weather into the demo's journal, so that its plots are not empty. */
final class DemoHistory {
    private static final long WEEK_MS = 7 * 86_400_000L;
    private static final long LAST_HOUR_MS = 3_600_000;

    private DemoHistory() {}

    static void write(Config config) {
        var journal = new Journal(
                config.station().journalFolder(), config.journal(), Log.silent().about("journal"));
        long nowMs = System.currentTimeMillis();
        var time = new AtomicLong(nowMs - WEEK_MS);
        var world = new World(config.station().site(), 0, 0, time::get);
        var weather = new Weather();
        for (; time.get() < nowMs; time.addAndGet(nowMs - time.get() > LAST_HOUR_MS + 240_000 ? 240_000 : 5000)) {
            weather.pressureHpa = world.pressureHpa();
            weather.temperatureC = world.temperatureC();
            weather.humidityPct = world.humidityPct();
            config.devices(Role.METEO).forEach(device -> MeteoRecord.write(journal, time.get(), device, weather));
            journal.write(0);
        }
        journal.close();
    }
}
