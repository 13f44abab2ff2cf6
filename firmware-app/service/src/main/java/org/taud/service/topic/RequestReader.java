package org.taud.service.topic;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.async.ByteArrayFeeder;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.taud.formats.Words;
import org.taud.service.message.WithId;
import org.taud.service.message.schema.RequestBody;

/**
 * Reads a request's JSON and its id, and passes its other fields to the topic's body. One non-blocking parser is fed
 * message after message, so a valid one allocates nothing here.
 */
final class RequestReader {
    private static final int MAX_PAYLOAD_BYTES = 16_384;
    private static final int MAX_NESTING = 16;

    /** The parser keeps every field name that it has seen, so it is replaced once they add up to this length. */
    private static final int MAX_NAME_CHARS = 16_384;

    private final JsonFactory factory = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build())
            .build();
    private final Set<String> namesSeen = new HashSet<>();
    private int nameChars;
    private @Nullable JsonParser reusable;

    /** Fills the request and its body. If the payload is not valid, the request gets the first reason. */
    void read(byte[] payload, Request request, RequestBody body, String example) {
        body.clear();
        if (parse(payload, request, body, example)) {
            refuse(request, body.finish());
        } else {
            body.clear();
        }
    }

    /** Reads a request that is refused whatever it holds. */
    void readIdOnly(byte[] payload, Request request) {
        parse(payload, request, null, "{}");
    }

    /** Returns whether the payload is one JSON object within the limits. */
    private boolean parse(byte[] payload, Request request, @Nullable RequestBody body, String example) {
        request.idType = JsonToken.VALUE_NULL;
        request.refusal = null;
        if (payload.length > MAX_PAYLOAD_BYTES) {
            request.refusal = "the payload is over " + MAX_PAYLOAD_BYTES + " bytes";
            return false;
        }
        try {
            readObject(parser(), payload, request, body);
            return true;
        } catch (IOException e) {
            reusable = null;
            String why = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
            request.refusal = "expected one JSON object, such as " + example + ": "
                    + Words.printable(String.valueOf(why).replaceFirst("(?s)(.{0,120}).*", "$1"));
            return false;
        }
    }

    private JsonParser parser() throws IOException {
        if (reusable == null || nameChars > MAX_NAME_CHARS) {
            // The old parser is not closed, because closing it would hand its names on to the new one.
            reusable = factory.createNonBlockingByteArrayParser();
            namesSeen.clear();
            nameChars = 0;
        }
        return reusable;
    }

    private void readObject(JsonParser parser, byte[] payload, Request request, @Nullable RequestBody body)
            throws IOException {
        int end = payload.length;
        // C programs often send their string's final zero too.
        while (end > 0 && (payload[end - 1] == 0 || Character.isWhitespace(payload[end - 1]))) {
            end--;
        }
        var feeder = (ByteArrayFeeder) parser.getNonBlockingInputFeeder();
        feeder.feedInput(payload, byteOrderMarkLength(payload, end), end);
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw new IOException("this is not an object");
        }
        while (next(parser) == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken value = next(parser);
            if (name.equals(WithId.ID.name())) {
                readId(value, parser, request);
            } else if (body != null) {
                refuse(request, body.read(name, parser));
            }
            while (parser.getParsingContext().getNestingDepth() > 1) {
                next(parser);
            }
        }
        if (!feeder.needMoreInput()) {
            throw new IOException("more follows the object");
        }
    }

    private static int byteOrderMarkLength(byte[] payload, int end) {
        return end > 2 && payload[0] == (byte) 0xef && payload[1] == (byte) 0xbb && payload[2] == (byte) 0xbf ? 3 : 0;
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

    private static void readId(JsonToken value, JsonParser parser, Request request) throws IOException {
        boolean isId = value.isNumeric() || value == JsonToken.VALUE_STRING;
        if (value == JsonToken.VALUE_NULL || (isId && RequestBody.copyValue(parser, request.id))) {
            request.idType = value;
        } else {
            refuse(
                    request,
                    WithId.ID.name() + " must be a number or a text, of at most " + RequestBody.MAX_VALUE_LENGTH
                            + " characters");
        }
    }

    /** Reading goes on after the first fault, to find the id that the refusal should carry. */
    private static void refuse(Request request, @Nullable String why) {
        if (request.refusal == null) {
            request.refusal = why;
        }
    }
}
