package org.taud.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.taud.cli.Taud;
import org.taud.testing.Csv;
import org.taud.testing.Json;

/** One run of a taud command, in this process. */
public record Command(int exit, String out, String err) {
    public static Command run(Object... args) {
        var out = new ByteArrayOutputStream();
        var err = new StringWriter();
        int exit = Taud.run(
                out,
                new PrintWriter(err),
                0,
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Command(exit, out.toString(UTF_8), err.toString());
    }

    public List<JsonNode> records(String type) {
        return out.lines().map(Json::parse).filter(Json.has("type", type)).toList();
    }

    /** For output without quoted cells. */
    public List<Map<String, String>> rows() {
        return Csv.rows(out);
    }
}
