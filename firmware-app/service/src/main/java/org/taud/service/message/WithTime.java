package org.taud.service.message;

import org.taud.service.message.schema.Field.TimeField;
import org.taud.service.message.schema.Payload;

/** The time that a message is about. */
public interface WithTime {
    TimeField<WithTime> TIME = new TimeField<>("time");

    /** Returns the time as people read it, such as "2026-12-21 03:12:40 UTC". */
    static String toTheSecond(Payload<? extends WithTime> payload) {
        return payload.text(TIME).replaceFirst("T(.{8}).*", " $1 UTC");
    }
}
