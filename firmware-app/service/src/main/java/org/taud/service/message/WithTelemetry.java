package org.taud.service.message;

import org.taud.hal.reading.Telemetry;
import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.BooleanField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.PayloadWriter;

/** What an oscillator reports of itself, which {@code taud decode} prints too. */
public interface WithTelemetry {
    BooleanField<WithTelemetry> LOCKED = new BooleanField<>("locked");
    NumberField<WithTelemetry> STEER = new NumberField<>("steer", Digits.SCIENTIFIC);
    NumberField<WithTelemetry> TEMPERATURE_C = new NumberField<>("temperature_c", Digits.decimals(3));
    NumberField<WithTelemetry> REPORTED_OFFSET_NS = new NumberField<>("reported_offset_ns", Digits.decimals(3));
    NumberField<WithTelemetry> HOLDOVER_S = new NumberField<>("holdover_s", Digits.decimals(1));
    NumberField<WithTelemetry> CONTROL_PCT = new NumberField<>("control_pct", Digits.decimals(4));
    BooleanField<WithTelemetry> ALARM = new BooleanField<>("alarm");
    BooleanField<WithTelemetry> SELF_STEERING = new BooleanField<>("self_steering");
    BooleanField<WithTelemetry> RESET = new BooleanField<>("reset");

    static void write(PayloadWriter<? extends WithTelemetry> out, Telemetry telemetry) {
        if (telemetry.lock == Telemetry.Lock.UNKNOWN) {
            out.putNull(LOCKED);
        } else {
            out.put(LOCKED, telemetry.lock == Telemetry.Lock.LOCKED);
        }
        out.put(STEER, telemetry.steer)
                .put(TEMPERATURE_C, telemetry.temperatureC)
                .put(REPORTED_OFFSET_NS, telemetry.reportedOffsetNs)
                .put(HOLDOVER_S, telemetry.holdoverS)
                .put(CONTROL_PCT, telemetry.controlPct)
                .put(ALARM, telemetry.hasAlarm)
                .put(SELF_STEERING, telemetry.selfSteering)
                .put(RESET, telemetry.wasReset);
    }
}
