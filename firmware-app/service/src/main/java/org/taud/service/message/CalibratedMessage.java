package org.taud.service.message;

import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.IntegerField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.Topic;

/** The answer to a target's residual. */
public interface CalibratedMessage extends WithId, WithObservation, WithQuality {
    Topic<CalibratedMessage> TOPIC = Topic.outgoing("vlbi/calibrated", CalibratedMessage.class);

    NumberField<CalibratedMessage> CALIBRATED_NS = new NumberField<>("calibrated_ns", Digits.decimals(9));
    NumberField<CalibratedMessage> UNCERTAINTY_NS = new NumberField<>("uncertainty_ns", Digits.decimals(9));
    IntegerField<CalibratedMessage> REFERENCES = new IntegerField<>("references");
}
