package org.taud.service.message;

import org.taud.models.clock.ClockState;
import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.Field.TimeField;
import org.taud.service.message.schema.Topic;

/** The clock against GNSS time. Positive means ahead, or fast, and frequencies are fractional. */
public interface ClockMessage extends Measurement {
    Topic<ClockMessage> TOPIC = Topic.retained("clock", ClockMessage.class);

    EnumField<ClockMessage, ClockState> STATE = new EnumField<>("state", ClockState.class);
    EnumField<ClockMessage, Mode> MODE = new EnumField<>("mode", Mode.class);
    EnumField<ClockMessage, Source> SOURCE = new EnumField<>("source", Source.class);
    NumberField<ClockMessage> OFFSET_NS = new NumberField<>("offset_ns", Digits.decimals(3));
    NumberField<ClockMessage> UNCERTAINTY_NS = new NumberField<>("uncertainty_ns", Digits.decimals(3));
    NumberField<ClockMessage> FREQUENCY = new NumberField<>("frequency", Digits.SCIENTIFIC);
    NumberField<ClockMessage> FREE_FREQUENCY = new NumberField<>("free_frequency", Digits.SCIENTIFIC);
    NumberField<ClockMessage> FREQUENCY_UNCERTAINTY = new NumberField<>("frequency_uncertainty", Digits.SCIENTIFIC);
    NumberField<ClockMessage> STEER = new NumberField<>("steer", Digits.SCIENTIFIC);
    NumberField<ClockMessage> APPLIED_STEER = new NumberField<>("applied_steer", Digits.SCIENTIFIC);
    NumberField<ClockMessage> RELATIVITY_RATE = new NumberField<>("relativity_rate", Digits.SCIENTIFIC);
    NumberField<ClockMessage> RELATIVITY_OFFSET_NS = new NumberField<>("relativity_offset_ns", Digits.decimals(9));
    TimeField<ClockMessage> RELATIVITY_SINCE = new TimeField<>("relativity_since");

    /** Whether taud steers the oscillator. */
    enum Mode {
        MONITOR,
        STEER
    }

    /** Which clock is measured. */
    enum Source {
        OSCILLATOR,
        COMPUTER
    }
}
