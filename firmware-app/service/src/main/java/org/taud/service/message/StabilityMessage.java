package org.taud.service.message;

import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.NumberArrayField;
import org.taud.service.message.schema.Field.TimeField;
import org.taud.service.message.schema.Topic;

/** The clock's stability against its reference. Each array has one element for each averaging time. */
public interface StabilityMessage extends Measurement {
    Topic<StabilityMessage> TOPIC = Topic.retained("clock/stability", StabilityMessage.class);

    TimeField<StabilityMessage> SINCE = new TimeField<>("since");
    NumberArrayField<StabilityMessage> TAU_S = new NumberArrayField<>("tau_s", Digits.decimals(0));
    NumberArrayField<StabilityMessage> OADEV = new NumberArrayField<>("oadev", Digits.SCIENTIFIC);
    NumberArrayField<StabilityMessage> TDEV = new NumberArrayField<>("tdev", Digits.SCIENTIFIC);
    NumberArrayField<StabilityMessage> TERMS = new NumberArrayField<>("terms", Digits.decimals(0));
}
