package org.taud.service.message;

import org.taud.hal.reading.Fix;
import org.taud.service.message.schema.Digits;
import org.taud.service.message.schema.Field.BooleanField;
import org.taud.service.message.schema.Field.IntegerField;
import org.taud.service.message.schema.Field.NumberField;
import org.taud.service.message.schema.PayloadWriter;

/** A receiver's fix, which {@code taud decode} prints too. */
public interface WithFix {
    BooleanField<WithFix> VALID = new BooleanField<>("valid");
    NumberField<WithFix> LATITUDE_DEG = new NumberField<>("latitude_deg", Digits.decimals(10));
    NumberField<WithFix> LONGITUDE_DEG = new NumberField<>("longitude_deg", Digits.decimals(10));
    NumberField<WithFix> HEIGHT_M = new NumberField<>("height_m", Digits.decimals(4));
    IntegerField<WithFix> SATELLITES = new IntegerField<>("satellites");
    IntegerField<WithFix> LEAP_SECONDS = new IntegerField<>("leap_seconds");

    static <T extends WithFix> PayloadWriter<T> write(PayloadWriter<T> out, Fix fix) {
        out.put(VALID, fix.status == Fix.Status.VALID)
                .put(LATITUDE_DEG, fix.latitudeDeg)
                .put(LONGITUDE_DEG, fix.longitudeDeg)
                .put(HEIGHT_M, fix.heightM);
        putIfKnown(out, SATELLITES, fix.satellites);
        return putIfKnown(out, LEAP_SECONDS, fix.leapSeconds);
    }

    private static <T extends WithFix> PayloadWriter<T> putIfKnown(
            PayloadWriter<T> out, IntegerField<WithFix> field, int value) {
        return value == Fix.UNKNOWN ? out.putNull(field) : out.put(field, value);
    }
}
