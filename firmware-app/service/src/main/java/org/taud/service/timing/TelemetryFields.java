package org.taud.service.timing;

import org.taud.formats.json.JsonWriter;
import org.taud.hal.reading.Telemetry;

/** An oscillator's telemetry as JSON, the same on its topic and from {@code taud decode}. */
public final class TelemetryFields {
    private TelemetryFields() {}

    public static JsonWriter write(JsonWriter json, Telemetry telemetry) {
        return (telemetry.lock == Telemetry.Lock.UNKNOWN
                        ? json.unknown("locked")
                        : json.flag("locked", telemetry.lock == Telemetry.Lock.LOCKED))
                .scientific("steer", telemetry.steer)
                .decimal("temperature_c", telemetry.temperatureC, 3)
                .decimal("reported_offset_ns", telemetry.reportedOffsetNs, 3)
                .decimal("holdover_s", telemetry.holdoverS, 1)
                .decimal("control_pct", telemetry.controlPct, 4)
                .flag("alarm", telemetry.hasAlarm)
                .flag("self_steering", telemetry.selfSteering)
                .flag("reset", telemetry.wasReset);
    }
}
