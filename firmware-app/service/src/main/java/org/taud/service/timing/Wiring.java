package org.taud.service.timing;

import org.jspecify.annotations.Nullable;
import org.taud.hal.reading.Edge;
import org.taud.hal.reading.Interval;
import org.taud.service.config.Config;
import org.taud.service.topic.Moment;
import org.taud.service.topic.QualityFlag;

/** Turns what a counter or a pulse input read into the clock's offset, with the signs that the wiring gives. */
final class Wiring {
    /** The variance of a sawtooth of ±10 ns that is not removed. */
    private static final double SAWTOOTH_VARIANCE_S2 = 6e-9 * 6e-9;

    /** This is half a tick of the slowest receivers' clocks. A larger sawtooth is wrong, and is treated as missing. */
    private static final double MAX_SAWTOOTH_S = 60e-9;

    /** Against a receiver, even a coarse counter changes its last digit within seconds. */
    private static final int STUCK_REPEATS = 60;

    private final int sign;
    private final double referenceDelayS;
    private final @Nullable Receiver receiver;
    private final SawtoothCheck sawtoothCheck = new SawtoothCheck();
    private double extraVarianceS2;
    private boolean wholeSecondsOff;
    private long lastPicoseconds;
    private int repeats;

    Wiring(Config.Clock config, @Nullable Receiver receiver) {
        // A clock that is ahead gives its pulse first, so the reference's comes a positive time after.
        sign = config.start() == Config.Start.OSCILLATOR ? 1 : -1;
        referenceDelayS = config.referenceDelayNs() * 1e-9;
        this.receiver = receiver;
    }

    /** A counter reports after the later of its two pulses, which may be the oscillator's by most of a second. */
    long referencePulseNs(Interval interval) {
        return interval.arrivalNs + Math.min(0, sign * interval.picoseconds / 1000);
    }

    /** Returns the clock minus the reference, or NaN while the counter is stuck. */
    double offsetS(Interval interval, double timeS, Moment now) {
        repeats = interval.picoseconds == lastPicoseconds ? Math.min(STUCK_REPEATS, repeats + 1) : 0;
        lastPicoseconds = interval.picoseconds;
        if (repeats == STUCK_REPEATS) {
            return Double.NaN;
        }
        double rawS = Math.IEEEremainder(sign * interval.picoseconds / 1e12, 1) - referenceDelayS;
        extraVarianceS2 = 0;
        if (receiver == null || !receiver.sendsSawtooth(now)) {
            return rawS;
        }
        // An early reference pulse makes the clock look late by as much.
        double earlyS = receiver.earlyPs(referencePulseNs(interval)) / 1e12;
        double correctedS = rawS + earlyS;
        if (!(Math.abs(earlyS) <= MAX_SAWTOOTH_S)) {
            extraVarianceS2 = SAWTOOTH_VARIANCE_S2;
            return rawS;
        }
        sawtoothCheck.add(timeS, rawS, correctedS);
        return sawtoothCheck.isHarmful() ? rawS : correctedS;
    }

    double offsetS(Edge edge, Moment now) {
        double offsetS = edge.offsetNs() / 1e9;
        double messageDelayS = receiver == null ? Double.NaN : receiver.systemAheadS(now) - offsetS;
        wholeSecondsOff = messageDelayS < -0.05 || messageDelayS > 0.95;
        return offsetS - referenceDelayS;
    }

    /** Returns the variance that the last offset has in addition to the normal jitter. */
    double extraVarianceS2() {
        return extraVarianceS2;
    }

    void check(QualityFlag quality) {
        quality.suspectIf(
                repeats == STUCK_REPEATS, "the counter is stuck: its readings are all the same, and are not used");
        if (sawtoothCheck.isHarmful()) {
            quality.suspect(
                    "removing the sawtooth adds noise, so it is left in; check start in [clock], or tsip_sawtooth");
        }
        if (wholeSecondsOff) {
            quality.suspect("the computer's clock is also whole seconds off; see system_ahead_s on gnss");
        }
    }
}
