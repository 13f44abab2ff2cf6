package org.taud.service.weather;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.taud.hal.Role;
import org.taud.service.config.Config;
import org.taud.service.topic.Moment;
import org.taud.service.topic.StaleNotice;
import org.taud.service.topic.Verdict;

/**
 * Judges a station's meteo sensors against each other, and takes each quantity from the first listed that is sound. The
 * running service and the replay of its journal share it.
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
        conditions.verdict.stale(silence);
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

    /** Without a reading it only falls, each time that a sensor turns late or stale. At 0, all are stale. */
    int freshness(Moment now) {
        int sum = 0;
        for (int i = 0; i < sensors.size(); i++) {
            sum += (sensors.get(i).isFresh(now) ? 1 : 0) + (sensors.get(i).isCurrent(now) ? 1 : 0);
        }
        return sum;
    }

    /** Brings the conditions up to date. */
    void judge(Moment now) {
        // The air is needed to compare the barometers, and a barometer to stand in for the air.
        describe(best(Channel.Kind.PRESSURE, now), now);
        if (pairs.isEmpty()) {
            return;
        }
        for (int i = 0; i < pairs.size(); i++) {
            pairs.get(i).compare(conditions, now);
        }
        describe(best(Channel.Kind.PRESSURE, now), now);
        for (int i = 0; i < pairs.size(); i++) {
            if (pairs.get(i).differs()) {
                conditions.verdict.suspect(pairs.get(i).reason);
                conditions.pressureHpa.isSound = false;
            }
        }
    }

    /** All that is wrong with one sensor, in use or not. */
    Verdict faultsOf(MeteoSensor sensor, Verdict into) {
        into.set(sensor.pressure.verdict).add(sensor.temperature.verdict).add(sensor.humidity.verdict);
        for (int i = 0; i < pairs.size(); i++) {
            into.suspectIf(pairs.get(i).faults(sensor), pairs.get(i).reason);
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

    private void describe(@Nullable MeteoSensor barometer, Moment now) {
        Verdict verdict = conditions.verdict.clear();
        conditions.pressureHpa.take(barometer, Channel.Kind.PRESSURE, verdict);
        conditions.temperatureC.take(
                barometer == null ? null : best(Channel.Kind.TEMPERATURE, now), Channel.Kind.TEMPERATURE, verdict);
        conditions.humidityPct.take(
                barometer == null ? null : best(Channel.Kind.HUMIDITY, now), Channel.Kind.HUMIDITY, verdict);
        if (barometer == null) {
            verdict.stale(silence);
            conditions.unixMs = now.unixMs();
            conditions.validUntilMs = now.unixMs() + StaleNotice.VALID_MS;
            return;
        }
        if (conditions.temperatureC.instrument == null) {
            conditions.temperatureC.used = barometer.temperatureStandInC(now, verdict);
        }
        if (conditions.humidityPct.instrument == null) {
            conditions.humidityPct.used = barometer.humidityStandInPct(now, verdict);
        }
        conditions.barometerHeightM = barometer.heightM;
        conditions.unixMs = now.unixMsAt(barometer.arrivalNs);
        conditions.validUntilMs = conditions.unixMs + Math.round(config.meteo().staleAfterS() * 1000);
    }

    /** A sound value beats a recent one. */
    private @Nullable MeteoSensor best(Channel.Kind kind, Moment now) {
        MeteoSensor best = null;
        int bestPenalty = Integer.MAX_VALUE;
        for (int i = 0; i < sensors.size(); i++) {
            MeteoSensor sensor = sensors.get(i);
            Channel channel = sensor.channel(kind);
            boolean isSound = channel.verdict.isOk() && !(kind == Channel.Kind.PRESSURE && isOutvoted(sensor));
            int penalty = (isSound ? 0 : 2) + (sensor.isCurrent(now) ? 0 : 1);
            if (sensor.isFresh(now) && !Double.isNaN(channel.value) && penalty < bestPenalty) {
                best = sensor;
                bestPenalty = penalty;
            }
        }
        return best;
    }

    /** Of two barometers that differ, nothing tells which is wrong. It takes a third. */
    private boolean isOutvoted(MeteoSensor sensor) {
        int against = 0;
        for (int i = 0; i < pairs.size(); i++) {
            against += pairs.get(i).faults(sensor) ? 1 : 0;
        }
        return against >= 2;
    }
}
