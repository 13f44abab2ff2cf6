package org.taud.service.topic;

import com.fasterxml.jackson.core.JsonToken;
import org.jspecify.annotations.Nullable;
import org.taud.service.message.WithId;
import org.taud.service.message.schema.PayloadWriter;

/** What every request has, whatever its topic. It is reused. */
public final class Request {
    static final int NO_TELESCOPE = -1;

    String topic = "";
    int telescope = NO_TELESCOPE;

    @Nullable
    String refusal;

    /** The id is kept as the sender spelled it, so that a reply repeats it exactly. */
    final StringBuilder id = new StringBuilder(40);

    JsonToken idType = JsonToken.VALUE_NULL;

    /** Returns the full name of the topic that it came on. */
    public String topic() {
        return topic;
    }

    /** Returns the index in the configuration of the telescope that the topic names. */
    public int telescope() {
        return telescope;
    }

    /** Returns why its payload is refused, or null. */
    public @Nullable String refusal() {
        return refusal;
    }

    /** Returns a copy, for a handler that replies later. */
    public Request copy() {
        var copy = new Request();
        copy.topic = topic;
        copy.telescope = telescope;
        copy.refusal = refusal;
        copy.id.append(id);
        copy.idType = idType;
        return copy;
    }

    public <T extends WithId> PayloadWriter<T> writeId(PayloadWriter<T> out) {
        if (idType == JsonToken.VALUE_NULL) {
            return out.putNull(WithId.ID);
        }
        return idType == JsonToken.VALUE_STRING ? out.put(WithId.ID, id) : out.putLiteral(WithId.ID, id);
    }
}
