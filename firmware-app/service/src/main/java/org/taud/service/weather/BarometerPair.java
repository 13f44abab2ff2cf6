package org.taud.service.weather;

import org.taud.formats.Words;
import org.taud.service.topic.Moment;

/** Checks whether two barometers agree, once they are reduced to one height. */
final class BarometerPair {
    /** Over a longer time the weather itself can make the difference, so the last result is kept. */
    private static final long COMPARED_WITHIN_NS = 60_000_000_000L;

    final String reason;
    private final MeteoSensor one;
    private final MeteoSensor other;
    private final double limitHpa;
    private boolean differs;

    BarometerPair(MeteoSensor one, MeteoSensor other, double limitHpa) {
        this.one = one;
        this.other = other;
        this.limitHpa = limitHpa;
        reason = "the barometers " + one.name + " and " + other.name + " differ by over " + Words.number(limitHpa)
                + " hPa at one height";
    }

    void compare(Conditions air, Moment now) {
        if (!one.isCurrent(now) || !other.isCurrent(now)) {
            differs = false;
        } else if (Math.abs(one.arrivalNs - other.arrivalNs) <= COMPARED_WITHIN_NS) {
            differs = Math.abs(air.reducedHpa(one.pressure.value, other.heightM - one.heightM) - other.pressure.value)
                    > limitHpa + 1e-9;
        }
    }

    boolean differs() {
        return differs;
    }

    boolean implicates(MeteoSensor sensor) {
        return differs && (sensor.name.equals(one.name) || sensor.name.equals(other.name));
    }
}
