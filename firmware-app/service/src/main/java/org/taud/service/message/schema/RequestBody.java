package org.taud.service.message.schema;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The fields of one request, apart from its id. A body is reused, so it need not allocate. */
public interface RequestBody {
    /** The most characters that a number or a text in a request may have. */
    int MAX_VALUE_LENGTH = 128;

    /** Forgets the last request, and lets go of all that was allocated for it. */
    void clear();

    /** Reads the value at which the parser stands. Returns why the field is refused, or null. */
    @Nullable
    String read(String name, JsonParser parser) throws IOException;

    /** Is called after the last field. Returns why the request is refused, or null. */
    @Nullable
    String finish();

    /** Returns whether the handler is called for a refused request too, and then sends the refusal itself. */
    default boolean isUsedWhenRefused() {
        return false;
    }

    /** Copies the parser's value as it is spelled, without allocating. Returns false if the value is too long. */
    static boolean copyValue(JsonParser parser, StringBuilder into) throws IOException {
        if (parser.getTextLength() > MAX_VALUE_LENGTH) {
            return false;
        }
        into.setLength(0);
        into.append(parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength());
        return true;
    }
}
