package org.taud.service.message;

import org.taud.models.troposphere.Mapping;
import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.Topic;

/** The answer to a pointing. */
public interface SlantMessage extends WithTime, WithQuality, WithId, WithDirection {
    Topic<SlantMessage> TOPIC = Topic.outgoing("telescope/+/slant", SlantMessage.class);

    NumberField<SlantMessage> SLANT_M = new NumberField<>("slant_m", Digits.decimals(9));
    NumberField<SlantMessage> TWO_WAY_PS = new NumberField<>("two_way_ps", Digits.decimals(5));
    NumberField<SlantMessage> REFRACTION_ARCSEC = new NumberField<>("refraction_arcsec", Digits.decimals(4));
    NumberField<SlantMessage> GEOMETRIC_ELEVATION_DEG =
            new NumberField<>("geometric_elevation_deg", Digits.decimals(9));
    EnumField<SlantMessage, Mapping> MAPPING = new EnumField<>("mapping", Mapping.class);
}
