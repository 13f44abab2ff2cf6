package org.taud.service.message;

import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.BooleanField;
import org.taud.service.message.schema.Field.NumberField;

/** The direction of a pointing. The answer repeats the two angles as the sender spelled them. */
public interface WithDirection {
    NumberField<WithDirection> AZIMUTH_DEG = new NumberField<>("azimuth_deg", Digits.decimals(12));
    NumberField<WithDirection> ELEVATION_DEG = new NumberField<>("elevation_deg", Digits.decimals(12));
    BooleanField<WithDirection> REFRACTED = new BooleanField<>("refracted");
}
