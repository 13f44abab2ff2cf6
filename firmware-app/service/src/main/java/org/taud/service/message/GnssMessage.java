package org.taud.service.message;

import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.Field.TextField;
import org.taud.service.message.schema.Topic;

/** The receiver's fix and its pulse. */
public interface GnssMessage extends Measurement, WithFix {
    Topic<GnssMessage> TOPIC = Topic.retained("gnss", GnssMessage.class);

    EnumField<GnssMessage, Pulse> PULSE = new EnumField<>("pulse", Pulse.class);
    NumberField<GnssMessage> SAWTOOTH_NS = new NumberField<>("sawtooth_ns", Digits.decimals(3));
    NumberField<GnssMessage> SYSTEM_AHEAD_S = new NumberField<>("system_ahead_s", Digits.decimals(3));
    TextField<GnssMessage> INSTRUMENT = new TextField<>("instrument");

    /** Whether the clock's counter or pulse input sees the receiver's pulse. */
    enum Pulse {
        PRESENT,
        MISSING
    }
}
