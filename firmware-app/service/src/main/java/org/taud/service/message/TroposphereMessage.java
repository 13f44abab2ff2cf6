package org.taud.service.message;

import org.taud.models.troposphere.Mapping;
import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.Field.TextField;
import org.taud.service.message.schema.Topic;

/** The model of the troposphere above one telescope, from which equipment can compute any slant. */
public interface TroposphereMessage extends Measurement {
    Topic<TroposphereMessage> TOPIC = Topic.retained("telescope/+/troposphere", TroposphereMessage.class);

    NumberField<TroposphereMessage> PRESSURE_HPA = new NumberField<>("pressure_hpa", Digits.decimals(6));
    NumberField<TroposphereMessage> HEIGHT_M = new NumberField<>("height_m", Digits.decimals(4));
    NumberField<TroposphereMessage> ZENITH_M = new NumberField<>("zenith_m", Digits.decimals(9));
    NumberField<TroposphereMessage> ZHD_M = new NumberField<>("zhd_m", Digits.decimals(9));
    NumberField<TroposphereMessage> ZWD_M = new NumberField<>("zwd_m", Digits.decimals(9));
    EnumField<TroposphereMessage, Mapping> MAPPING = new EnumField<>("mapping", Mapping.class);
    TextField<TroposphereMessage> MAPPING_FILE = new TextField<>("mapping_file");
    TextField<TroposphereMessage> GRADIENTS_FILE = new TextField<>("gradients_file");
    NumberField<TroposphereMessage> GN_MM = new NumberField<>("gn_mm", Digits.decimals(6));
    NumberField<TroposphereMessage> GE_MM = new NumberField<>("ge_mm", Digits.decimals(6));
    NumberField<TroposphereMessage> GNN_MM = new NumberField<>("gnn_mm", Digits.decimals(6));
    NumberField<TroposphereMessage> GNE_MM = new NumberField<>("gne_mm", Digits.decimals(6));
    NumberField<TroposphereMessage> GEE_MM = new NumberField<>("gee_mm", Digits.decimals(6));

    // Only an optical telescope has these.
    NumberField<TroposphereMessage> WAVELENGTH_NM = new NumberField<>("wavelength_nm", Digits.decimals(6));
    NumberField<TroposphereMessage> A1 = new NumberField<>("a1", Digits.decimals(14));
    NumberField<TroposphereMessage> A2 = new NumberField<>("a2", Digits.decimals(14));
    NumberField<TroposphereMessage> A3 = new NumberField<>("a3", Digits.decimals(14));

    // Only a radio telescope has these.
    NumberField<TroposphereMessage> AH = new NumberField<>("ah", Digits.decimals(14));
    NumberField<TroposphereMessage> BH = new NumberField<>("bh", Digits.decimals(14));
    NumberField<TroposphereMessage> CH = new NumberField<>("ch", Digits.decimals(14));
    NumberField<TroposphereMessage> AW = new NumberField<>("aw", Digits.decimals(14));
    NumberField<TroposphereMessage> BW = new NumberField<>("bw", Digits.decimals(14));
    NumberField<TroposphereMessage> CW = new NumberField<>("cw", Digits.decimals(14));
    NumberField<TroposphereMessage> MAPPING_HEIGHT_M = new NumberField<>("mapping_height_m", Digits.decimals(4));
    EnumField<TroposphereMessage, WetDelaySource> ZWD_SOURCE = new EnumField<>("zwd_source", WetDelaySource.class);
    NumberField<TroposphereMessage> PRODUCT_ZHD_M = new NumberField<>("product_zhd_m", Digits.decimals(6));

    /** Where the zenith wet delay comes from. */
    enum WetDelaySource {
        SENSORS,
        PRODUCT
    }
}
