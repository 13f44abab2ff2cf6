package org.taud.hal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Interval;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.Weather;

/** The target of {@code tests/fuzz}. Whatever the bytes, no decoder throws, depends on their chunking, or gives an impossible value. */
public final class DecoderFuzzer {
    private static final List<Map<String, String>> OPTIONS = List.of(
            Map.of(),
            Map.of(
                    "columns",
                    "SN P T RH ERR",
                    "pressure_unit",
                    "hpa",
                    "temperature_unit",
                    "f",
                    "decimal_comma",
                    "true"),
            Map.of("checksum", "cs2", "temperature_name", "A", "address", "1", "tsip_sawtooth", "next-early"));

    private static Model model = Model.GNSS;

    private DecoderFuzzer() {}

    /** Takes the model's name, and a folder to put its simulator's words in as a first corpus. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        model = Model.valueOf(args[0].toUpperCase(Locale.ROOT).replace('-', '_'));
        for (Dialogue.Kind kind : Dialogue.Kind.all()) {
            if (kind.model() == model) {
                var words = new ByteArrayOutputStream();
                new Dialogue(kind, null).run(3).turns.forEach(turn -> words.writeBytes(turn.heard()));
                Files.write(Path.of(args[1], "simulated" + kind.simulated().hashCode()), words.toByteArray());
            }
        }
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Map<String, String> options = OPTIONS.get(bytes.length % OPTIONS.size());
        var whole = new Wire(model, null, options);
        var single = new Wire(model, null, options);
        whole.driver.poll(whole, 0);
        single.driver.poll(single, 0);
        whole.hear(bytes).driver.finish();
        for (byte next : bytes) {
            single.hear(new byte[] {next});
        }
        single.driver.finish();
        if (!whole.rejections.equals(single.rejections) || whole.readings.size() != single.readings.size()) {
            throw new AssertionError("the chunking matters: " + whole.rejections + " against " + single.rejections);
        }
        if (!whole.readings.stream().allMatch(DecoderFuzzer::isPossible)) {
            throw new AssertionError("an impossible value");
        }
    }

    private static boolean isPossible(Reading reading) {
        if (reading instanceof Weather weather) {
            return weather.pressureHpa >= 300
                    && weather.pressureHpa <= 1100
                    && !(Math.abs(weather.temperatureC) > 90)
                    && !(Math.abs(weather.humidityPct) > 105);
        }
        if (reading instanceof Fix fix) {
            return !(Math.abs(fix.latitudeDeg) > 90)
                    && !Double.isInfinite(fix.heightM)
                    && (!fix.hasTime() || (fix.msOfDay >= 0 && fix.msOfDay < 86_401_000));
        }
        return !(reading instanceof Interval interval) || Math.abs(interval.picoseconds) <= 2e12;
    }
}
