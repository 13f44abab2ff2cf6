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

/** One interval of a radio telescope's delay. Each array holds a polynomial, from the constant up. */
public interface DelayMessage extends Measurement {
    Topic<DelayMessage> TOPIC = Topic.outgoing("telescope/+/delay", DelayMessage.class);

    TextField<DelayMessage> TARGET = new TextField<>("target");
    TextField<DelayMessage> FILE = new TextField<>("file");
    TextField<DelayMessage> EOP_FILE = new TextField<>("eop_file");
    EnumField<DelayMessage, Mapping> MAPPING = new EnumField<>("mapping", Mapping.class);
    NumberField<DelayMessage> FIT_ERROR_PS = new NumberField<>("fit_error_ps", Digits.decimals(3));
    NumberField<DelayMessage> EOP_ERROR_PS = new NumberField<>("eop_error_ps", Digits.decimals(1));
    NumberField<DelayMessage> EPHEMERIS_ERROR_PS = new NumberField<>("ephemeris_error_ps", Digits.decimals(1));
    TimeField<DelayMessage> START = new TimeField<>("start");
    IntegerField<DelayMessage> INTERVAL_S = new IntegerField<>("interval_s");
    NumberArrayField<DelayMessage> DELAY_US = new NumberArrayField<>("delay_us", Digits.PRECISE);
    NumberArrayField<DelayMessage> DRY_US = new NumberArrayField<>("dry_us", Digits.PRECISE);
    NumberArrayField<DelayMessage> WET_US = new NumberArrayField<>("wet_us", Digits.PRECISE);
    NumberArrayField<DelayMessage> VACUUM_US = new NumberArrayField<>("vacuum_us", Digits.PRECISE);
    NumberArrayField<DelayMessage> AZIMUTH_DEG = new NumberArrayField<>("azimuth_deg", Digits.PRECISE);
    NumberArrayField<DelayMessage> ELEVATION_DEG = new NumberArrayField<>("elevation_deg", Digits.PRECISE);
}
