package org.taud.service.message;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.taud.service.message.schema.JsonNumber;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.message.schema.RequestBody;
import org.taud.service.message.schema.RequestType;
import org.taud.service.message.schema.Topic;

/** Asks a telescope for the slant in one direction. */
public interface PointingMessage extends WithId, WithDirection {
    Topic<PointingMessage> TOPIC = Topic.incoming("telescope/+/pointing", PointingMessage.class);
    RequestType<Body> REQUEST = new RequestType<>(TOPIC, "{\"azimuth_deg\":120,\"elevation_deg\":20}", Body::new);

    /** One pointing. Reading a valid one allocates nothing. */
    final class Body implements RequestBody {
        private final StringBuilder azimuthText = new StringBuilder(24);
        private final StringBuilder elevationText = new StringBuilder(24);
        private double azimuthDeg;
        private double elevationDeg;
        private boolean isRefracted;

        public double azimuthDeg() {
            return azimuthDeg;
        }

        public double elevationDeg() {
            return elevationDeg;
        }

        public boolean isRefracted() {
            return isRefracted;
        }

        /** Repeats the direction as the sender spelled it. */
        public void write(PayloadWriter<? extends WithDirection> out) {
            out.putLiteral(AZIMUTH_DEG, azimuthText)
                    .putLiteral(ELEVATION_DEG, elevationText)
                    .put(REFRACTED, isRefracted);
        }

        @Override
        public void clear() {
            azimuthText.setLength(0);
            elevationText.setLength(0);
            isRefracted = false;
        }

        @Override
        public @Nullable String read(String name, JsonParser parser) throws IOException {
            if (name.equals(AZIMUTH_DEG.name())) {
                return readAngle(name, parser, azimuthText);
            }
            if (name.equals(ELEVATION_DEG.name())) {
                return readAngle(name, parser, elevationText);
            }
            if (name.equals(REFRACTED.name())) {
                JsonToken value = parser.currentToken();
                isRefracted = value == JsonToken.VALUE_TRUE;
                return value.isBoolean() || value == JsonToken.VALUE_NULL ? null : name + " must be true or false";
            }
            return null;
        }

        @Override
        public @Nullable String finish() {
            if (azimuthText.isEmpty() || elevationText.isEmpty()) {
                return (azimuthText.isEmpty() ? AZIMUTH_DEG : ELEVATION_DEG).name() + " is missing";
            }
            azimuthDeg = JsonNumber.value(azimuthText);
            elevationDeg = JsonNumber.value(elevationText);
            return null;
        }

        private static @Nullable String readAngle(String name, JsonParser parser, StringBuilder text)
                throws IOException {
            if (!text.isEmpty()) {
                return name + " is given twice";
            }
            return parser.currentToken().isNumeric() && RequestBody.copyValue(parser, text)
                    ? null
                    : name + " must be a number";
        }
    }
}
