package org.taud.service.message;

import org.taud.formats.vlbi.Observation;
import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.Field.TextField;
import org.taud.service.message.schema.PayloadWriter;

/** One row of {@code taud vlbi calibrate}, with the names of its columns. */
public interface WithObservation extends WithTime {
    TextField<WithObservation> STATION1 = new TextField<>("station1");
    TextField<WithObservation> STATION2 = new TextField<>("station2");
    TextField<WithObservation> SOURCE = new TextField<>("source");
    EnumField<WithObservation, Kind> KIND = new EnumField<>("kind", Kind.class);
    NumberField<WithObservation> RESIDUAL_NS = new NumberField<>("residual_ns", Digits.SHORTEST);
    NumberField<WithObservation> SIGMA_NS = new NumberField<>("sigma_ns", Digits.SHORTEST);
    NumberField<WithObservation> ELEVATION1_DEG = new NumberField<>("elevation1_deg", Digits.SHORTEST);
    NumberField<WithObservation> ELEVATION2_DEG = new NumberField<>("elevation2_deg", Digits.SHORTEST);
    NumberField<WithObservation> U_M = new NumberField<>("u_m", Digits.SHORTEST);
    NumberField<WithObservation> V_M = new NumberField<>("v_m", Digits.SHORTEST);

    /** This field is left out when it is not known. */
    NumberField<WithObservation> IONOSPHERE_NS = new NumberField<>(Observation.IONOSPHERE, Digits.SHORTEST);

    /** What was observed. */
    enum Kind {
        REFERENCE,
        TARGET
    }

    static void write(PayloadWriter<? extends WithObservation> out, Observation row) {
        out.put(TIME, row.time())
                .put(STATION1, row.station1().name())
                .put(STATION2, row.station2().name())
                .put(SOURCE, row.source())
                .put(KIND, row.isReference() ? Kind.REFERENCE : Kind.TARGET)
                .put(RESIDUAL_NS, row.residualNs())
                .put(SIGMA_NS, row.sigmaNs())
                .put(ELEVATION1_DEG, row.station1().elevationDeg())
                .put(ELEVATION2_DEG, row.station2().elevationDeg())
                .put(U_M, row.uM())
                .put(V_M, row.vM());
        row.ionosphereNs().ifPresent(ns -> out.put(IONOSPHERE_NS, ns));
    }
}
