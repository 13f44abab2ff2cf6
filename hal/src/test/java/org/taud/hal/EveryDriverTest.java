package org.taud.hal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;
import org.taud.models.geodesy.Site;

class EveryDriverTest {
    private static final long START_S = 1_800_000_000;

    private static byte[] secondOf(Model model, Simulator simulator, long unixS) {
        byte[] query = (model == Model.PRS10 ? "ST?\r" : "*0100P9\r\n").getBytes(US_ASCII);
        return model.role().isPolled() ? simulator.answer(query, query.length) : simulator.atSecond(unixS);
    }

    private static Simulator simulator(Model model) {
        return model.simulator(new World(new Site(-33.8, 289.3, 700), 1e-7, 4e-10, () -> START_S * 1000));
    }

    @Property(seed = "1", tries = 200)
    void chunkingDoesNotChangeTheResultEvenOfDamagedBytes(@ForAll Model model, @ForAll long seed) {
        var random = new Random(seed);
        var stream = new ByteArrayOutputStream();
        Simulator simulator = simulator(model);
        for (int second = 0; second < 10; second++) {
            stream.writeBytes(secondOf(model, simulator, START_S + second));
        }
        byte[] bytes = stream.toByteArray();
        for (int i = 0; i < 3; i++) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        var whole = new Wire(model).hear(bytes);
        var chunked = new Wire(model);
        for (int at = 0; at < bytes.length; ) {
            int end = Math.min(bytes.length, at + 1 + random.nextInt(9));
            chunked.hear(Arrays.copyOfRange(bytes, at, end));
            at = end;
        }
        whole.driver.finish();
        chunked.driver.finish();

        assertThat(chunked.readings)
                .isNotEmpty()
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(whole.readings);
        assertThat(chunked.rejections).isEqualTo(whole.rejections);
    }

    @Property(seed = "2", tries = 100)
    void garbageIsCountedGivesNoReadingAndTheNextFrameIsFound(@ForAll Model model, @ForAll long seed) {
        byte[] garbage = new byte[30_000];
        new Random(seed).nextBytes(garbage);
        var wire = new Wire(model).hear(garbage).hear(new byte[] {'\n'});

        assertThat(wire.readings).isEmpty();
        assertThat(wire.rejections).isNotEmpty();

        byte[] good = secondOf(model, simulator(model), START_S);
        var clean = new Wire(model).hear(good);
        wire.hear(good).driver.finish();
        clean.driver.finish();
        assertThat(wire.readings)
                .isNotEmpty()
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(clean.readings);
    }

    @ParameterizedTest
    @EnumSource(names = {"GNSS", "TICC", "LINUX_PPS", "GPIO_PULSE"})
    void listenersNeverWrite(Model model) throws IOException {
        var wire = new Wire(model);
        wire.converse(simulator(model), 30);

        assertThat(wire.sent).isEmpty();
    }
}
