package org.taud.service.message;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.taud.service.message.schema.Field.TextField;
import org.taud.service.message.schema.RequestBody;
import org.taud.service.message.schema.RequestType;
import org.taud.service.message.schema.Topic;

/** Makes a telescope track a target, or stop. */
public interface TrackMessage extends WithId {
    Topic<TrackMessage> TOPIC = Topic.incoming("telescope/+/track", TrackMessage.class);
    RequestType<Body> REQUEST = new RequestType<>(TOPIC, "{\"target\":\"lageos2\"}", Body::new);

    /** A laser target's ILRS number may also be sent as a JSON number. */
    TextField<TrackMessage> TARGET = new TextField<>("target");

    /** One request to track. */
    final class Body implements RequestBody {
        private @Nullable String target;
        private boolean hasTarget;

        /** Returns null if tracking is to stop. */
        public @Nullable String target() {
            return target;
        }

        @Override
        public void clear() {
            target = null;
            hasTarget = false;
        }

        @Override
        public @Nullable String read(String name, JsonParser parser) throws IOException {
            if (!name.equals(TARGET.name())) {
                return null;
            }
            if (hasTarget) {
                return name + " is given twice";
            }
            hasTarget = true;
            JsonToken value = parser.currentToken();
            boolean isName = value == JsonToken.VALUE_STRING || value == JsonToken.VALUE_NUMBER_INT;
            if (isName && parser.getTextLength() <= MAX_VALUE_LENGTH) {
                target = parser.getText();
            } else if (value != JsonToken.VALUE_NULL) {
                return name + " must be a name of at most " + MAX_VALUE_LENGTH + " characters, or null to stop";
            }
            return null;
        }

        @Override
        public @Nullable String finish() {
            return hasTarget ? null : TARGET.name() + " is missing: give a name, or null to stop";
        }
    }
}
