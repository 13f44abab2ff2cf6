package org.taud.service.weather;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taud.hal.Role;
import org.taud.service.config.Config;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;
import org.taud.service.topic.StaleNotice;

/**
 * Checks a station's meteo sensors against each other, and takes each quantity from the first listed sensor that
 * passes. The running service and the replay of its journal share this code.
 */
final class WeatherChecks {
    final Conditions conditions = new Conditions();

    private final Config config;
    private final List<MeteoSensor> sensors = new ArrayList<>();
    private final List<BarometerPair> pairs = new ArrayList<>();
    private final String silence;

    WeatherChecks(Config config) {
        this.config = config;
        List<Config.Device> devices = config.devices(Role.METEO);
        devices.forEach(device -> add(device.name(), device.instrument().silentAfterS(), device.stuckAfterS()));
        silence = devices.isEmpty()
                ? "no meteo instrument is configured"
                : devices.stream()
                        .map(Config.Device::name)
                        .collect(Collectors.joining(" or ", "no fresh reading from ", ""));
        conditions.quality.stale(silence);
    }

    List<MeteoSensor> sensors() {
        return sensors;
    }

    /** A journal may hold sensors that have since left the configuration. They come last. */
    MeteoSensor sensor(String name) {
        for (int i = 0; i < sensors.size(); i++) {
            if (sensors.get(i).name.equals(name)) {
                return sensors.get(i);
            }
        }
        return add(name, config.meteo().staleAfterS(), Config.Device.STUCK_AFTER_S);
    }

    /** Returns a count that falls each time that a sensor turns late or stale. At 0, all sensors are stale. */
    int freshness(Moment now) {
        int sum = 0;
        for (int i = 0; i < sensors.size(); i++) {
            sum += (sensors.get(i).isFresh(now) ? 1 : 0) + (sensors.get(i).isCurrent(now) ? 1 : 0);
        }
        return sum;
    }

    /** Brings the conditions up to date. */
    void update(Moment now) {
        // Comparing the barometers needs the temperature and humidity, whose fallbacks come from a barometer's sensor.
        select(best(Channel.Kind.PRESSURE, now), now);
        if (pairs.isEmpty()) {
            return;
        }
        for (int i = 0; i < pairs.size(); i++) {
            pairs.get(i).compare(conditions, now);
        }
        select(best(Channel.Kind.PRESSURE, now), now);
        for (int i = 0; i < pairs.size(); i++) {
            if (pairs.get(i).differs()) {
                conditions.quality.suspect(pairs.get(i).reason);
                conditions.pressureHpa.isValid = false;
            }
        }
    }

    /** Collects all that is wrong with one sensor, whether or not it is in use. */
    QualityFlag qualityOf(MeteoSensor sensor, QualityFlag into) {
        into.set(sensor.pressure.quality).add(sensor.temperature.quality).add(sensor.humidity.quality);
        for (int i = 0; i < pairs.size(); i++) {
            into.suspectIf(pairs.get(i).implicates(sensor), pairs.get(i).reason);
        }
        return into;
    }

    double pressureHpaAtStation(MeteoSensor sensor) {
        return conditions.reducedHpa(
                sensor.pressure.value, config.station().site().heightM() - sensor.heightM);
    }

    private MeteoSensor add(String name, double lateAfterS, double stuckAfterS) {
        var sensor = new MeteoSensor(name, lateAfterS, stuckAfterS, config);
        sensors.forEach(other ->
                pairs.add(new BarometerPair(other, sensor, config.meteo().differenceLimitHpa())));
        sensors.add(sensor);
        return sensor;
    }

    private void select(@Nullable MeteoSensor barometer, Moment now) {
        QualityFlag quality = conditions.quality.clear();
        conditions.pressureHpa.set(barometer, Channel.Kind.PRESSURE, quality);
        conditions.temperatureC.set(
                barometer == null ? null : best(Channel.Kind.TEMPERATURE, now), Channel.Kind.TEMPERATURE, quality);
        conditions.humidityPct.set(
                barometer == null ? null : best(Channel.Kind.HUMIDITY, now), Channel.Kind.HUMIDITY, quality);
        if (barometer == null) {
            quality.stale(silence);
            conditions.unixMs = now.unixMs();
            conditions.validUntilMs = now.unixMs() + StaleNotice.VALID_MS;
            return;
        }
        if (conditions.temperatureC.instrument == null) {
            conditions.temperatureC.used = barometer.fallbackTemperatureC(now, quality);
        }
        if (conditions.humidityPct.instrument == null) {
            conditions.humidityPct.used = barometer.fallbackHumidityPct(now, quality);
        }
        conditions.barometerHeightM = barometer.heightM;
        conditions.unixMs = now.unixMsAt(barometer.arrivalNs);
        conditions.validUntilMs = conditions.unixMs + Math.round(config.meteo().staleAfterS() * 1000);
    }

    /** Selects the sensor for a quantity. A value that passes its checks is preferred to a more recent one. */
    private @Nullable MeteoSensor best(Channel.Kind kind, Moment now) {
        MeteoSensor best = null;
        int bestPenalty = Integer.MAX_VALUE;
        for (int i = 0; i < sensors.size(); i++) {
            MeteoSensor sensor = sensors.get(i);
            Channel channel = sensor.channel(kind);
            boolean isValid = channel.quality.isOk() && !(kind == Channel.Kind.PRESSURE && isOutvoted(sensor));
            int penalty = (isValid ? 0 : 2) + (sensor.isCurrent(now) ? 0 : 1);
            if (sensor.isFresh(now) && !Double.isNaN(channel.value) && penalty < bestPenalty) {
                best = sensor;
                bestPenalty = penalty;
            }
        }
        return best;
    }

    /** When two barometers differ, only a third can show which one is wrong. */
    private boolean isOutvoted(MeteoSensor sensor) {
        int against = 0;
        for (int i = 0; i < pairs.size(); i++) {
            against += pairs.get(i).implicates(sensor) ? 1 : 0;
        }
        return against >= 2;
    }
}
