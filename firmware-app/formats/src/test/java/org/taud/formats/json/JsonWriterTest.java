package org.taud.formats.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class JsonWriterTest {
    private final JsonWriter json = new JsonWriter(2);

    @Test
    void writesNestedValuesAndNullForTheUnknown() {
        json.begin().decimal("p", 884.2550000001, 6).decimal("t", Double.NaN, 2).decimal("zero", -0.0001, 2);
        json.beginObject("o").flag("ok", true).text("s", null).end();
        json.beginArray("a").element("x").element("y").endArray();
        json.scientific("f", -4e-10).scaled("ps", -7_324_017_700_023_026L, 12).end();

        assertThat(json)
                .hasToString("{\"p\":884.255,\"t\":null,\"zero\":0,\"o\":{\"ok\":true,\"s\":null},"
                        + "\"a\":[\"x\",\"y\"],\"f\":-4e-10,\"ps\":-7324.017700023026}");
    }

    @Test
    void writesALeapSecond() {
        json.begin()
                .time("t", LocalDate.of(1998, 12, 31).toEpochDay(), 86_400_250)
                .end();

        assertThat(json).hasToString("{\"t\":\"1998-12-31T23:59:60.250Z\"}");
    }

    @Property(seed = "1")
    void jacksonReadsBackWhatWasWritten(
            @ForAll String text,
            @ForAll long bits,
            @ForAll @LongRange(min = -1_000_000_000_000L, max = 9_000_000_000_000L) long unixMs)
            throws IOException {
        double large = new Random(bits).nextGaussian() * Math.pow(10, bits % 40);
        double small = new Random(bits).nextGaussian() * 1000;
        json.begin()
                .text(text, text)
                .scientific("a", large)
                .decimal("b", small, 9)
                .time("t", unixMs)
                .end();

        try (JsonParser parser = new JsonFactory().createParser(json.bytes(), 0, json.length())) {
            parser.nextToken();
            assertThat(parser.nextFieldName()).isEqualTo(text);
            assertThat(parser.nextTextValue()).isEqualTo(text);
            parser.nextValue();
            assertThat(parser.getDoubleValue()).isCloseTo(large, withinPercentage(1e-9));
            parser.nextValue();
            assertThat(parser.getDoubleValue()).isCloseTo(small, within(0.51e-9));
            parser.nextValue();
            assertThat(Instant.parse(parser.getText()).toEpochMilli()).isEqualTo(unixMs);
        }
    }
}
