package org.taud.service.topic;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.taud.formats.Line;
import org.taud.formats.TimeText;
import org.taud.formats.Words;

/** A payload. Anyone may have sent it, so a field of the wrong type reads as an absent one. */
public final class Message {
    private static final int LONGEST_BYTES = 65_536;
    private static final int LONGEST_TEXT = 200;
    private static final JsonFactory JSON = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(16).build())
            .build();

    private record Elements(List<String> texts) {}

    private final String json;
    private final Map<String, Object> fields = new LinkedHashMap<>();

    private Message(String json) {
        this.json = json;
    }

    public static Message empty() {
        return new Message("");
    }

    /** Empty unless it is an object. */
    public static Optional<Message> parse(byte[] payload) {
        try (JsonParser parser = JSON.createParser(payload)) {
            return payload.length <= LONGEST_BYTES && parser.nextToken() == JsonToken.START_OBJECT
                    ? Optional.of(new Message(new String(payload, UTF_8)).readFields(parser))
                    : Optional.empty();
        } catch (IOException malformed) {
            return Optional.empty();
        }
    }

    /** As sent, but safe to print. */
    public String json() {
        return Words.printable(json);
    }

    public boolean has(String name) {
        return fields.containsKey(name);
    }

    /** NaN if absent. */
    public double number(String name) {
        return fields.get(name) instanceof Double number ? number : Double.NaN;
    }

    /** Of an array. NaN if absent. */
    public double number(String name, long index) {
        return fields.get(name) instanceof Elements array
                        && index >= 0
                        && index < array.texts().size()
                ? Line.parse(array.texts().get((int) index))
                : Double.NaN;
    }

    public Optional<Instant> time(String name) {
        try {
            return Optional.of(TimeText.parse(text(name)));
        } catch (DateTimeException malformed) {
            return Optional.empty();
        }
    }

    /** The named object, or an empty one. */
    public Message object(String name) {
        return fields.get(name) instanceof Message inner ? inner : new Message("");
    }

    /** Empty if absent, and safe to print. An array's texts are joined. */
    public String text(String name) {
        Object value = fields.get(name);
        String text = value instanceof Elements array
                ? String.join("; ", array.texts())
                : value instanceof String string ? string : "";
        return Words.printable(text.substring(0, Math.min(text.length(), LONGEST_TEXT)));
    }

    /** An array's texts, safe to print. */
    public List<String> texts(String name) {
        return fields.get(name) instanceof Elements array
                ? array.texts().stream().map(Words::printable).toList()
                : List.of();
    }

    /** The objects within the named one, by their own names. */
    public Map<String, Message> members(String name) {
        var members = new LinkedHashMap<String, Message>();
        if (fields.get(name) instanceof Message inner) {
            inner.fields.forEach((key, value) -> {
                if (value instanceof Message member) {
                    members.put(Words.printable(key), member);
                }
            });
        }
        return members;
    }

    public boolean hasExpired(Instant now) {
        return has("valid_until")
                && time("valid_until").map(until -> until.isBefore(now)).orElse(true);
    }

    private Message readFields(JsonParser parser) throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            switch (parser.nextToken()) {
                case START_OBJECT -> fields.put(name, new Message("").readFields(parser));
                case START_ARRAY -> fields.put(name, new Elements(readTexts(parser)));
                case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> fields.put(name, parser.getDoubleValue());
                case VALUE_NULL -> fields.remove(name);
                default -> fields.put(name, parser.getText());
            }
        }
        return this;
    }

    private static List<String> readTexts(JsonParser parser) throws IOException {
        var texts = new ArrayList<String>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            texts.add(parser.getText());
            parser.skipChildren();
        }
        return texts;
    }
}
