package org.taud.service.message;

import java.time.Instant;
import org.taud.service.message.schema.Field.TimeField;
import org.taud.service.message.schema.Payload;

/** The time after which a message must not be used. */
public interface WithExpiry {
    TimeField<WithExpiry> VALID_UNTIL = new TimeField<>("valid_until");

    /** A time that cannot be read counts as past. */
    static boolean hasExpired(Payload<? extends WithExpiry> payload, Instant now) {
        return payload.has(VALID_UNTIL)
                && payload.time(VALID_UNTIL).map(until -> until.isBefore(now)).orElse(true);
    }
}
