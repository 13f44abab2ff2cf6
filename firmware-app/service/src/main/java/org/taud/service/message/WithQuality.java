package org.taud.service.message;

import org.taud.service.message.schema.Field.EnumField;
import org.taud.service.message.schema.Field.TextArrayField;
import org.taud.service.message.schema.Payload;

/** How far the values beside it can be trusted, and why. */
public interface WithQuality {
    EnumField<WithQuality, Quality> QUALITY = new EnumField<>("quality", Quality.class);
    TextArrayField<WithQuality> REASONS = new TextArrayField<>("reasons");

    /** Returns the quality and its reasons on one line. */
    static String describe(Payload<? extends WithQuality> payload) {
        return payload.text(QUALITY) + ": " + payload.text(REASONS);
    }
}
