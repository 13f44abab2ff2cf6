package org.taud.service.topic;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;

/** Reads a request. One non-blocking parser is fed message after message, so a sound one allocates nothing. */
final class RequestReader {
    private static final int DEEPEST_NESTING = 16;
    private static final int LONGEST_VALUE = 128;
    private static final int MAX_VALUES = 64;

    /** The parser remembers every field name, so senders' ever-new ones must not pile up. */
    private static final int MAX_NAME_CHARS = 16_384;

    private final JsonFactory factory = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(DEEPEST_NESTING)
                    .build())
            .build();
    private final Set<String> namesSeen = new HashSet<>();
    private final ResidualFields residual = new ResidualFields();
    private int nameChars;
    private @Nullable JsonParser reusable;

    /** Fills a request whose kind is set, and its refusal if the payload is not a sound one. */
    void read(byte[] payload, Request into) {
        into.azimuthText.setLength(0);
        into.elevationText.setLength(0);
        into.idType = JsonToken.VALUE_NULL;
        into.refracted = false;
        into.target = null;
        into.values = into.kind == Request.Kind.HOUSEKEEPING ? new ArrayList<>() : List.of();
        into.hasTarget = false;
        residual.clear();
        into.refusal = null;
        if (payload.length > Inbox.LONGEST_PAYLOAD) {
            into.refusal = "the payload is over " + Inbox.LONGEST_PAYLOAD + " bytes";
            return;
        }
        try {
            readObject(parser(), payload, into);
        } catch (IOException e) {
            reusable = null;
            into.values = List.of();
            String why = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
            into.refusal = "expected one JSON object, such as " + into.kind.example + ": "
                    + Words.printable(String.valueOf(why).replaceFirst("(?s)(.{0,120}).*", "$1"));
        }
        complete(into);
    }

    private void complete(Request into) {
        if (into.kind == Request.Kind.RESIDUAL) {
            try {
                into.observation = residual.observation();
            } catch (BadInputException e) {
                refuse(into, e.getMessage());
            }
        } else if (into.kind == Request.Kind.TRACK && !into.hasTarget) {
            refuse(into, "target is missing: give a name, or null to stop");
        } else if (into.kind == Request.Kind.POINTING && (into.azimuthText.isEmpty() || into.elevationText.isEmpty())) {
            refuse(into, (into.azimuthText.isEmpty() ? "azimuth_deg" : "elevation_deg") + " is missing");
        }
    }

    private JsonParser parser() throws IOException {
        if (reusable == null || nameChars > MAX_NAME_CHARS) {
            // Dropped unclosed: closing would hand its names on to the next parser.
            reusable = factory.createNonBlockingByteArrayParser();
            namesSeen.clear();
            nameChars = 0;
        }
        return reusable;
    }

    private void readObject(JsonParser parser, byte[] payload, Request into) throws IOException {
        int end = payload.length;
        // C programs often send their string's final zero too.
        while (end > 0 && (payload[end - 1] == 0 || Character.isWhitespace(payload[end - 1]))) {
            end--;
        }
        int start =
                end > 2 && payload[0] == (byte) 0xef && payload[1] == (byte) 0xbb && payload[2] == (byte) 0xbf ? 3 : 0;
        var feeder = (ByteArrayFeeder) parser.getNonBlockingInputFeeder();
        feeder.feedInput(payload, start, end);
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new IOException("this is not an object");
        }
        while (next(parser) == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            readField(name, next(parser), parser, into);
            while (parser.getParsingContext().getNestingDepth() > 1) {
                next(parser);
            }
        }
        if (!feeder.needMoreInput()) {
            throw new IOException("more follows the object");
        }
    }

    private JsonToken next(JsonParser parser) throws IOException {
        JsonToken token = parser.nextToken();
        if (token == null || token == JsonToken.NOT_AVAILABLE) {
            throw new IOException("it is cut short");
        }
        if (token == JsonToken.FIELD_NAME && namesSeen.add(parser.currentName())) {
            nameChars += parser.currentName().length();
        }
        return token;
    }

    private void readField(String name, JsonToken value, JsonParser parser, Request into) throws IOException {
        if (name.equals("id")) {
            readId(value, parser, into);
        } else if (into.kind == Request.Kind.POINTING) {
            readPointingField(name, value, parser, into);
        } else if (into.kind == Request.Kind.HOUSEKEEPING) {
            readValue(name, value, parser, into);
        } else if (into.kind == Request.Kind.RESIDUAL) {
            refuse(into, residual.take(name, value, parser));
        } else if (name.equals("target")) {
            readTarget(value, parser, into);
        }
    }

    private static void readPointingField(String name, JsonToken value, JsonParser parser, Request into)
            throws IOException {
        switch (name) {
            case "azimuth_deg" -> into.azimuthDeg = angle(name, value, parser, into.azimuthText, into);
            case "elevation_deg" -> into.elevationDeg = angle(name, value, parser, into.elevationText, into);

            case "refracted" -> {
                into.refracted = value == JsonToken.VALUE_TRUE;
                if (!value.isBoolean() && value != JsonToken.VALUE_NULL) {
                    refuse(into, "refracted must be true or false");
                }
            }
            default -> {} // readers ignore unknown fields
        }
    }

    /** It is stamped on arrival, so its own time is not read. */
    private static void readValue(String name, JsonToken value, JsonParser parser, Request into) throws IOException {
        if (name.equals("time") || value == JsonToken.VALUE_NULL) {
            return;
        }
        if (!Topics.isName(name)) {
            refuse(into, Words.quote(name) + " is not a name: " + Topics.NAME_RULE);
        } else if (!value.isNumeric()
                || parser.getTextLength() > LONGEST_VALUE
                || !Double.isFinite(parser.getDoubleValue())) {
            refuse(into, name + " must be a number");
        } else if (into.values.size() == MAX_VALUES) {
            refuse(into, "over the limit of " + MAX_VALUES + " numbers in a message");
        } else {
            into.values.add(new Request.Value(name, parser.getDoubleValue()));
        }
    }

    private static void readTarget(JsonToken value, JsonParser parser, Request into) throws IOException {
        boolean isName = value == JsonToken.VALUE_STRING || value == JsonToken.VALUE_NUMBER_INT;
        if (into.hasTarget) {
            refuse(into, "target is given twice");
        } else if (isName && parser.getTextLength() <= LONGEST_VALUE) {
            into.target = parser.getText();
        } else if (value != JsonToken.VALUE_NULL) {
            refuse(into, "target must be a name of at most " + LONGEST_VALUE + " characters, or null to stop");
        }
        into.hasTarget = true;
    }

    private static double angle(String name, JsonToken value, JsonParser parser, StringBuilder text, Request into)
            throws IOException {
        if (!text.isEmpty()) {
            refuse(into, name + " is given twice");
        } else if (!value.isNumeric() || !copy(parser, text)) {
            refuse(into, name + " must be a number");
        } else {
            return JsonNumber.value(text);
        }
        return Double.NaN;
    }

    private static void readId(JsonToken value, JsonParser parser, Request into) throws IOException {
        if (value == JsonToken.VALUE_NULL
                || ((value.isNumeric() || value == JsonToken.VALUE_STRING) && copy(parser, into.id))) {
            into.idType = value;
        } else {
            refuse(into, "id must be a number or a text, of at most " + LONGEST_VALUE + " characters");
        }
    }

    private static boolean copy(JsonParser parser, StringBuilder text) throws IOException {
        if (parser.getTextLength() > LONGEST_VALUE) {
            return false;
        }
        text.setLength(0);
        text.append(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength());
        return true;
    }

    /** Reading goes on after the first fault, to find the id that the error should carry. */
    private static void refuse(Request request, @Nullable String why) {
        if (request.refusal == null) {
            request.refusal = why;
        }
    }
}
