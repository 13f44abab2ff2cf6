package org.taud.service.message;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.taud.service.message.schema.RequestBody;
import org.taud.service.message.schema.RequestType;
import org.taud.service.message.schema.Topic;

/** Numbers for the journal, under names of the sender's choice. They get the time of their arrival. */
public interface HousekeepingMessage extends WithId, WithTime {
    Topic<HousekeepingMessage> TOPIC = Topic.incoming("housekeeping", HousekeepingMessage.class);
    RequestType<Body> REQUEST = new RequestType<>(TOPIC, "{\"battery_v\":28.1}", Body::new);

    /** One number of a message. */
    record Value(String name, double number) {}

    /** The valid numbers of one message. They are kept even if another field is refused. */
    final class Body implements RequestBody {
        private static final int MAX_VALUES = 64;

        private List<Value> values = List.of();

        public List<Value> values() {
            return values;
        }

        @Override
        public void clear() {
            values = List.of();
        }

        @Override
        public @Nullable String read(String name, JsonParser parser) throws IOException {
            if (name.equals(TIME.name()) || parser.hasToken(JsonToken.VALUE_NULL)) {
                return null;
            }
            if (!Names.isValid(name)) {
                return Names.refusal(name);
            }
            if (!parser.currentToken().isNumeric()
                    || parser.getTextLength() > MAX_VALUE_LENGTH
                    || !Double.isFinite(parser.getDoubleValue())) {
                return name + " must be a number";
            }
            if (values.size() == MAX_VALUES) {
                return "over the limit of " + MAX_VALUES + " numbers in a message";
            }
            if (values.isEmpty()) {
                values = new ArrayList<>();
            }
            values.add(new Value(name, parser.getDoubleValue()));
            return null;
        }

        @Override
        public @Nullable String finish() {
            return null;
        }

        @Override
        public boolean isUsedWhenRefused() {
            return true;
        }
    }
}
