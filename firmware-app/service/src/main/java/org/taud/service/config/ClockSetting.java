package org.taud.service.config;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.taud.models.Quantity;
import org.taud.models.clock.Actuator;
import org.taud.models.clock.ClockKind;
import org.taud.models.clock.ClockModel;

/**
 * The settings that override the preset of a clock kind, or limit the steering. They are keys of [clock], and flags of
 * {@code clock steer}.
 */
public enum ClockSetting {
    WHITE_ADEV(Quantity.ALLAN_DEVIATION),
    WALK_ADEV(Quantity.ALLAN_DEVIATION),
    DRIFT_PER_DAY(Quantity.DRIFT_PER_DAY),
    TIME_CONSTANT_S(Quantity.TIME_CONSTANT_S),
    REFERENCE_WANDER_NS(Quantity.WANDER_NS),
    REFERENCE_WANDER_TIME_S(Quantity.TIME_CONSTANT_S),
    MAX_STEER(Quantity.STEER_LIMIT),
    MAX_SLEW_PER_S(Quantity.STEER_LIMIT);

    private final Quantity range;

    ClockSetting(Quantity range) {
        this.range = range;
    }

    public static ClockModel model(ClockKind kind, Function<ClockSetting, Optional<Double>> given) {
        ClockModel preset = kind.model();
        return new ClockModel(
                given.apply(WHITE_ADEV).orElse(preset.whiteAdev()),
                given.apply(WALK_ADEV).orElse(preset.walkAdev()),
                given.apply(DRIFT_PER_DAY).orElse(preset.driftPerDay()),
                given.apply(TIME_CONSTANT_S).orElse(preset.timeConstantS()),
                given.apply(REFERENCE_WANDER_NS).map(ns -> ns / 1e9).orElse(preset.referenceWanderS()),
                given.apply(REFERENCE_WANDER_TIME_S).orElse(preset.referenceWanderTimeS()));
    }

    public static Actuator actuator(Function<ClockSetting, Optional<Double>> given) {
        return new Actuator(
                given.apply(MAX_STEER).orElse(Actuator.IDEAL.range()),
                given.apply(MAX_SLEW_PER_S).orElse(Actuator.IDEAL.slewPerS()));
    }

    public Quantity range() {
        return range;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
