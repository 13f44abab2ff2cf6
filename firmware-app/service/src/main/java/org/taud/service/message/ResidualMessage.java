package org.taud.service.message;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.Words;
import org.taud.formats.table.Cells;
import org.taud.formats.vlbi.Observation;
import org.taud.service.message.schema.RequestBody;
import org.taud.service.message.schema.RequestType;
import org.taud.service.message.schema.Topic;

/** One scan's residual delay on one baseline, of a reference source or of a target. */
public interface ResidualMessage extends WithId, WithObservation {
    Topic<ResidualMessage> TOPIC = Topic.incoming("vlbi/residual", ResidualMessage.class);
    RequestType<Body> REQUEST =
            new RequestType<>(TOPIC, "{\"time\":\"2026-03-01T12:00:00Z\",\"residual_ns\":1.25, ...}", Body::new);

    /** Collects the fields as texts, so that they are read and checked exactly as a table's row is. */
    final class Body implements RequestBody, Cells {
        private static final int MAX_TEXT_LENGTH = 64;

        private Map<String, String> texts = Map.of();
        private @Nullable Observation observation;

        public Observation observation() {
            return Objects.requireNonNull(observation);
        }

        @Override
        public void clear() {
            texts = Map.of();
            observation = null;
        }

        /** A number may come in quotes, as a CSV reader leaves it. */
        @Override
        public @Nullable String read(String name, JsonParser parser) throws IOException {
            if (parser.hasToken(JsonToken.VALUE_NULL)
                    || !(Observation.REQUIRED.contains(name) || name.equals(IONOSPHERE_NS.name()))) {
                return null;
            }
            if (!parser.currentToken().isScalarValue() || parser.getTextLength() > MAX_TEXT_LENGTH) {
                return name + " must be a number or a text, of at most " + MAX_TEXT_LENGTH + " characters";
            }
            if (texts.isEmpty()) {
                texts = new HashMap<>();
            }
            return texts.put(name, parser.getText().strip()) == null ? null : name + " is given twice";
        }

        @Override
        public @Nullable String finish() {
            try {
                observation = Observation.of(this, !text(IONOSPHERE_NS.name()).isEmpty());
                return null;
            } catch (BadInputException e) {
                return e.getMessage();
            } finally {
                texts = Map.of(); // a full inbox must not hold thousands of maps
            }
        }

        @Override
        public String text(String name) {
            return texts.getOrDefault(name, "");
        }

        @Override
        public double number(String name, double min, double max) {
            double value = Line.parse(text(name));
            if (!(value >= min && value <= max)) {
                throw error(
                        Double.isFinite(value) ? Words.outOfRange(name, value, min, max) : name + " must be a number");
            }
            return value;
        }

        @Override
        public BadInputException error(String message) {
            return new BadInputException(message);
        }
    }
}
