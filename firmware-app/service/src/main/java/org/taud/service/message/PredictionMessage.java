package org.taud.service.message;

import org.taud.models.troposphere.Mapping;
import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.IntegerField;
import org.taud.service.message.schema.Field.NumberArrayField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.Field.TextField;
import org.taud.service.message.schema.Field.TimeField;
import org.taud.service.message.schema.Topic;

/** A table of the next minute of the pass that an optical telescope tracks. Each array is a column. */
public interface PredictionMessage extends Measurement {
    Topic<PredictionMessage> TOPIC = Topic.outgoing("telescope/+/prediction", PredictionMessage.class);

    TextField<PredictionMessage> TARGET = new TextField<>("target");
    TextField<PredictionMessage> FILE = new TextField<>("file");
    EnumField<PredictionMessage, Mapping> MAPPING = new EnumField<>("mapping", Mapping.class);
    NumberField<PredictionMessage> CENTRE_OF_MASS_M = new NumberField<>("centre_of_mass_m", Digits.decimals(4));
    TimeField<PredictionMessage> START = new TimeField<>("start");
    IntegerField<PredictionMessage> STEP_S = new IntegerField<>("step_s");
    NumberArrayField<PredictionMessage> AZIMUTH_DEG = new NumberArrayField<>("azimuth_deg", Digits.decimals(7));
    NumberArrayField<PredictionMessage> ELEVATION_DEG = new NumberArrayField<>("elevation_deg", Digits.decimals(7));
    NumberArrayField<PredictionMessage> REFRACTION_ARCSEC =
            new NumberArrayField<>("refraction_arcsec", Digits.decimals(2));
    NumberArrayField<PredictionMessage> RANGE_M = new NumberArrayField<>("range_m", Digits.decimals(6));
    NumberArrayField<PredictionMessage> TROPOSPHERE_M = new NumberArrayField<>("troposphere_m", Digits.decimals(6));
    NumberArrayField<PredictionMessage> FLIGHT_TIME_S = new NumberArrayField<>("flight_time_s", Digits.decimals(14));
}
