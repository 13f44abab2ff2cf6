package org.taud.service.weather;

import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.taud.hal.Role;
import org.taud.hal.reading.Weather;
import org.taud.models.time.Gregorian;
import org.taud.service.config.Calibration;
import org.taud.service.config.Config;
import org.taud.service.journal.JournalReader;
import org.taud.service.journal.JournalTable;
import org.taud.service.journal.MeteoRecord;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;

/** Runs the journal's raw readings through the service's own checks again, with today's heights and offsets. */
public final class WeatherReplay {
    /**
     * One reading after its checks. Its quality and the conditions are valid during the listener's call only.
     *
     * @param pressureHpa this sensor's, calibrated and at the station's height
     * @param station the weather that all sensors together gave at that moment
     */
    public record CheckedReading(
            MeteoRecord raw,
            Calibration calibration,
            double pressureHpa,
            double temperatureC,
            double humidityPct,
            QualityFlag quality,
            Conditions station) {

        /** Returns whether the station's pressure comes from this reading. */
        public boolean isInUse() {
            return raw.instrument().equals(station.pressureHpa.instrument);
        }
    }

    private final Config config;
    private final boolean asRecorded;
    private final Consumer<String> warnings;
    private final Set<String> reportedSensors = new HashSet<>();

    /** {@code asRecorded} takes heights and offsets from the journal, and not from the configuration. */
    public WeatherReplay(Config config, boolean asRecorded, Consumer<String> warnings) {
        this.config = config;
        this.asRecorded = asRecorded;
        this.warnings = warnings;
    }

    /** Both ends of the span are included. */
    public void run(long fromMs, long toMs, Consumer<CheckedReading> listener) {
        run(fromMs, toMs, row -> true, listener);
    }

    /** If rows are left out, the values stay right but their quality may not. */
    public void run(long fromMs, long toMs, Predicate<String> rows, Consumer<CheckedReading> listener) {
        double stuckAfterS = config.devices().stream()
                .mapToDouble(Config.Device::stuckAfterS)
                .reduce(Config.Device.STUCK_AFTER_S, Math::max);
        // The checks start early, so that a reading's quality does not depend on where the span begins.
        long warmUpMs = Math.round(2000 * Channel.maxMemoryS(stuckAfterS));
        var run = new Run(fromMs, listener);
        new JournalReader(config.station().journalFolder().orElseThrow(), warnings, rows)
                .read(JournalTable.METEO, fromMs - warmUpMs, toMs, row -> run.add(MeteoRecord.of(row)));
    }

    private Calibration calibration(MeteoRecord raw, boolean isWanted) {
        Calibration current = asRecorded
                ? raw.calibration()
                : config.devices().stream()
                        .filter(device ->
                                device.role() == Role.METEO && device.name().equals(raw.instrument()))
                        .map(Config.Device::calibration)
                        .findFirst()
                        .orElse(raw.calibration());
        if (isWanted && !current.equals(raw.calibration()) && reportedSensors.add(raw.instrument())) {
            warnings.accept(
                    raw.instrument() + " had another height or other offsets at " + Instant.ofEpochMilli(raw.unixMs())
                            + ". The configuration's are used; if the sensor really was moved or recalibrated since, "
                            + "add --as-recorded");
        }
        return current;
    }

    private final class Run {
        private final WeatherChecks checks = new WeatherChecks(config);
        private final Weather weather = new Weather();
        private final Moment now = new Moment();
        private final QualityFlag quality = new QualityFlag();
        private final long fromMs;
        private final Consumer<CheckedReading> listener;

        Run(long fromMs, Consumer<CheckedReading> listener) {
            this.fromMs = fromMs;
            this.listener = listener;
        }

        void add(MeteoRecord raw) {
            // The date may have been set back, or on by years. The checks need a clock that only runs forward.
            long elapsedMs = Math.max(0, Math.min(raw.unixMs() - now.unixMs(), Gregorian.MS_PER_DAY));
            now.set(now.ns() + elapsedMs * 1_000_000, raw.unixMs());
            weather.arrivalNs = now.ns();
            weather.pressureHpa = raw.pressureHpa();
            weather.temperatureC = raw.temperatureC();
            weather.humidityPct = raw.humidityPct();
            weather.fan = raw.fan();
            boolean isWanted = raw.unixMs() >= fromMs;
            Calibration calibration = calibration(raw, isWanted);
            MeteoSensor sensor = checks.sensor(raw.instrument());
            sensor.update(weather, calibration);
            checks.update(now);
            if (isWanted) {
                listener.accept(new CheckedReading(
                        raw,
                        calibration,
                        checks.pressureHpaAtStation(sensor),
                        sensor.temperature.value,
                        sensor.humidity.value,
                        checks.qualityOf(sensor, quality),
                        checks.conditions));
            }
        }
    }
}
