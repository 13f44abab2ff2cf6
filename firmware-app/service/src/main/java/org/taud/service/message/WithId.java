package org.taud.service.message;

import org.taud.service.message.schema.Field.IdField;

/** The id that a request may have, and that its answer or refusal repeats. */
public interface WithId {
    IdField<WithId> ID = new IdField<>("id");
}
