package org.taud.service.topic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.service.message.ErrorMessage;
import org.taud.service.message.PointingMessage;
import org.taud.service.message.SlantMessage;
import org.taud.service.message.schema.PayloadWriter;

class RequestReaderTest {
    private static final String GOOD = "{\"azimuth_deg\":120,\"elevation_deg\":2.05e1}";

    private final RequestReader reader = new RequestReader();
    private final Request request = new Request();
    private final PointingMessage.Body pointing = new PointingMessage.Body();

    private Request read(String json) {
        reader.read(json.getBytes(UTF_8), request, pointing, PointingMessage.REQUEST.example());
        return request;
    }

    @Test
    void repeatsTheRequestExactlyAndIgnoresUnknownFields() {
        read(
                "\ufeff {\"x\":{\"id\":[1,{}]},\"azimuth_deg\":33.333333333333336,\"elevation_deg\":20,\"refracted\":true,\"id\":12345678901234567890}\n\0");

        assertThat(request.refusal).isNull();
        PayloadWriter<SlantMessage> answer = request.writeId(PayloadWriter.of(SlantMessage.class));
        pointing.write(answer);
        assertThat(answer.finish())
                .isEqualTo(
                        "{\"id\":12345678901234567890,\"azimuth_deg\":33.333333333333336,\"elevation_deg\":20,\"refracted\":true}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|not an object",
                "[1]|not an object",
                "12|not an object",
                "hello there|expected one JSON object",
                "{\"azimuth_deg\":1,\"elevation_deg\":2|cut short",
                "{\"azimuth_deg\":1,\"elevation_deg\":2}{|more follows",
                "{\"azimuth_deg\":1,\"elevation_deg\":NaN}|expected one JSON object",
                "{\"azimuth_deg\":1}|elevation_deg is missing",
                "{\"azimuth_deg\":\"1\",\"elevation_deg\":2}|azimuth_deg must be a number",
                "{\"azimuth_deg\":1,\"elevation_deg\":2,\"elevation_deg\":3}|given twice",
                "{\"azimuth_deg\":1,\"elevation_deg\":2,\"refracted\":\"yes\"}|true or false",
                "{\"azimuth_deg\":1,\"elevation_deg\":2,\"id\":[1]}|id must be",
                "{\"a\":[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]}|nesting depth"
            })
    void refusesWithAReasonAndReadsTheNext(String json, String why) {
        assertThat(read(json).refusal).contains(why);
        assertThat(read(GOOD).refusal).isNull();
        assertThat(pointing.elevationDeg()).isEqualTo(20.5);
    }

    @Test
    void aRefusalKeepsTheIdThatFollowsTheFault() {
        read("{\"azimuth_deg\":null,\"id\":\"a\\\"b\"}");

        assertThat(request.writeId(PayloadWriter.of(ErrorMessage.class)).finish())
                .isEqualTo("{\"id\":\"a\\\"b\"}");
    }

    @Property(seed = "1", tries = 3000)
    void noDamagedMessageAffectsTheNext(@ForAll long seed) {
        var random = new Random(seed);
        byte[] damaged =
                "{\"id\":\"é\\u00e9\",\"azimuth_deg\":-1.5e0,\"elevation_deg\":45,\"x\":[true,null]}".getBytes(UTF_8);
        damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
        reader.read(
                Arrays.copyOf(damaged, damaged.length - random.nextInt(2) * random.nextInt(damaged.length)),
                request,
                pointing,
                "{}");

        assertThat(read(GOOD).refusal).isNull();
        assertThat(List.of(pointing.azimuthDeg(), pointing.elevationDeg())).containsExactly(120.0, 20.5);
    }

    @Property(seed = "2")
    void readsAnySpellingOfANumberAsTheJdkDoes(@ForAll long seed) {
        double value = new Random(seed).nextGaussian() * Math.pow(10, seed % 9);
        for (String text : List.of(
                "" + value, new BigDecimal(value).toPlainString(), String.format(Locale.ROOT, "%.17e", value))) {
            assertThat(read(GOOD.replace("120", text)).refusal).isNull();
            assertThat(pointing.azimuthDeg()).isCloseTo(value, withinPercentage(1e-13));
        }
    }

    @Test
    void copesWithEverNewFieldNames() {
        for (int i = 0; i < 20_000; i++) {
            assertThat(read(GOOD.replace("{", "{\"field" + i + "\":1,")).refusal)
                    .isNull();
        }
    }
}
