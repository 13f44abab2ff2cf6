package org.taud.tests.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taud.cli.Taud;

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

    /** The rows of a file without quoted cells. */
    public static List<Map<String, String>> table(Path file) throws IOException {
        return new Command(0, Files.readString(file), "").rows();
    }

    public List<JsonNode> records(String type) {
        return out.lines().map(Json::parse).filter(Json.has("type", type)).toList();
    }

    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    /** For output without quoted cells. */
    public List<Map<String, String>> rows() {
        List<String[]> lines = out.lines().map(line -> line.split(",", -1)).toList();
        String[] header = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, header.length)
                        .boxed()
                        .collect(Collectors.toMap(i -> header[i], i -> cells[i])))
                .toList();
    }
}
