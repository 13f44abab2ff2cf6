package org.taud.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Options;
import org.taud.hal.driver.Steering;
import org.taud.hal.port.Port;
import org.taud.hal.reading.CountingSink;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.Weather;
import org.taud.hal.simulation.Fault;

class EveryDriverTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Provide
    Arbitrary<Dialogue.Kind> kind() {
        return Arbitraries.of(kinds());
    }

    static List<Dialogue.Kind> kinds() {
        return Dialogue.Kind.all();
    }

    /** All that a model may send, from its maker's manual: queries, and settings that a power cut undoes. */
    private static String harmless(Model model, boolean steers) {
        return switch (model) {
            case GNSS, NMEA_METEO, LINUX_PPS, GPIO_PULSE, TICC, HP_5313X -> "";
            case PAROSCIENTIFIC_MET -> "\\*0100(P9|FS)";
            case PAROSCIENTIFIC_BAROMETER -> "\\*0100P3";
            case VAISALA_PTU -> "SEND";
            case VAISALA_WXT -> "0r2Gje|0R2|\\$--WIQ,XDR\\*2D";
            case BME280 -> "read .. ..|write F[245] ..";
            case SR620 -> "MODE\\?|MEAS\\? 0";
            case PRS10 -> "(LO|ST|SF|AD10)\\?" + (steers ? "|PL 0|(SF|PP) -?\\d+" : "");
            case CSAC -> "(!\\^" + (steers ? "|!FA-?\\d+|!S" : "") + ")(\\*..)?";
            case SCPI_GPSDO -> "[:A-Z]+\\?";
        };
    }

    private static Wire play(Wire wire, List<Dialogue.Turn> turns, IntSupplier chunk) {
        for (Dialogue.Turn turn : turns) {
            if (!turn.sent().isEmpty()) {
                wire.driver.replaySent(turn.sent());
            }
            for (int at = 0; at < turn.heard().length; ) {
                int end = Math.min(turn.heard().length, at + chunk.getAsInt());
                wire.hear(Arrays.copyOfRange(turn.heard(), at, end));
                at = end;
            }
        }
        return wire;
    }

    private static List<Reading> readings(Wire wire, List<Dialogue.Turn> turns) {
        play(wire, turns, () -> 9999).driver.finish();
        return wire.readings;
    }

    private static void assertSame(Object readings, Object expected) {
        assertThat(readings)
                .usingRecursiveComparison()
                .withEqualsForType(Double::equals, Double.class)
                .isEqualTo(expected);
    }

    private static <T> List<T> tail(List<T> list) {
        return list.subList(list.size() - 2, list.size());
    }

    @Property(seed = "1", tries = 400)
    void chunkingDoesNotChangeTheResultEvenOfDamagedBytes(@ForAll("kind") Dialogue.Kind kind, @ForAll long seed)
            throws IOException {
        var random = new Random(seed);
        List<Dialogue.Turn> turns = new Dialogue(kind, null).run(10).turns;
        List<byte[]> spoken = turns.stream()
                .map(Dialogue.Turn::heard)
                .filter(bytes -> bytes.length > 0)
                .toList();
        for (int i = 0; i < 3; i++) {
            byte[] bytes = spoken.get(random.nextInt(spoken.size()));
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        var whole = new Wire(kind.model());
        Wire chunked = play(new Wire(kind.model()), turns, () -> 1 + random.nextInt(9));

        assertThat(readings(whole, turns)).isNotEmpty();
        assertSame(readings(chunked, List.of()), whole.readings);
        assertThat(chunked.rejections).isEqualTo(whole.rejections);
    }

    @Property(seed = "2", tries = 200)
    void garbageIsCountedGivesNoReadingAndTheNextFrameIsFound(@ForAll("kind") Dialogue.Kind kind, @ForAll long seed)
            throws IOException {
        byte[] garbage = new byte[30_000];
        new Random(seed).nextBytes(garbage);
        var wire = new Wire(kind.model()).hear(garbage).hear(new byte[] {'\n'});
        assertThat(wire.readings).isEmpty();
        assertThat(wire.rejections).isNotEmpty();

        List<Dialogue.Turn> turns = new Dialogue(kind, null).run(3).turns;
        assertThat(readings(wire, turns)).isNotEmpty();
        assertSame(wire.readings, readings(new Wire(kind.model()), turns));
    }

    @Property(seed = "3", tries = 400)
    void aCutFrameCostsNoLaterReading(@ForAll("kind") Dialogue.Kind kind, @ForAll long seed) throws IOException {
        var random = new Random(seed);
        List<Dialogue.Turn> turns = new Dialogue(kind, null).run(8).turns;
        var cut = new ArrayList<>(turns);
        int at = random.ints(0, 35)
                .filter(i -> turns.get(i).heard().length > 0)
                .findFirst()
                .orElseThrow();
        cut.set(
                at,
                new Dialogue.Turn(
                        turns.get(at).sent(),
                        Arrays.copyOf(
                                turns.get(at).heard(),
                                random.nextInt(turns.get(at).heard().length))));

        assertSame(tail(readings(new Wire(kind.model()), cut)), tail(readings(new Wire(kind.model()), turns)));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void throughEveryFaultItSendsNothingThatIsStoredAndThenReadsAgain(Dialogue.Kind kind) throws IOException {
        for (boolean steers : new boolean[] {false, true}) {
            var steering = new Steering();
            var dialogue = new Dialogue(kind, steers ? steering : null).run(3);
            for (Fault fault : dialogue.simulator.faults()) {
                steering.setWanted(1e-11 * fault.ordinal());
                steering.setStepNs(-250_000);
                dialogue.fault(fault)
                        .run(12)
                        .fault(Fault.NONE)
                        .run(6)
                        .wire
                        .readings
                        .clear();
                assertThat(dialogue.run(3).wire.readings).as("after %s", fault).isNotEmpty();
            }
            assertThat(dialogue.wire.sent.toString().lines())
                    .allMatch(line -> line.matches(harmless(kind.model(), steers)));
        }
    }

    /** The first pass is not counted, because the JVM allocates as it loads classes and constants. */
    @ParameterizedTest
    @MethodSource("kinds")
    void noFrameAllocates(Dialogue.Kind kind) throws IOException {
        var steering = new Steering();
        steering.setWanted(-4e-10);
        var dialogue = new Dialogue(kind, steering);
        for (int round = 0; round < 5; round++) {
            dialogue.fault(Fault.NONE).run(97).fault(Fault.GARBAGE).run(3);
        }
        allocatedBytes(kind.model(), steering, dialogue.turns);

        assertThat(allocatedBytes(kind.model(), steering, dialogue.turns)).isZero();
    }

    private static long allocatedBytes(Model model, Steering steering, List<Dialogue.Turn> turns) throws IOException {
        var tally = new CountingSink();
        Driver driver = model.driver(new DriverSetup(tally, 1_000_000_000, steering, Options.none()));
        Port nowhere = new Wire(model) {
            @Override
            public void write(byte[] bytes, int length) {}
        };
        long before = THREADS.getCurrentThreadAllocatedBytes();
        for (int tick = 0; tick < turns.size(); tick++) {
            byte[] heard = turns.get(tick).heard();
            driver.tick(tick * Dialogue.TICK_NS);
            driver.poll(nowhere, tick * Dialogue.TICK_NS);
            driver.receive(heard, heard.length, tick * Dialogue.TICK_NS);
        }
        long allocated = THREADS.getCurrentThreadAllocatedBytes() - before;
        assertThat(tally.readings()).isGreaterThan(400);
        return allocated;
    }

    @ParameterizedTest
    @EnumSource(names = {"PAROSCIENTIFIC_MET", "VAISALA_PTU", "VAISALA_WXT", "NMEA_METEO", "BME280"})
    void aDeadProbeCostsOnlyItsOwnValues(Model model) throws IOException {
        var dialogue = new Dialogue(model, null).run(2);
        assertThat(dialogue.wire.last(Weather.class).humidityPct).isCloseTo(dialogue.world.humidityPct(), within(0.2));

        Weather weather = dialogue.fault(Fault.DEAD_PROBE).run(2).wire.last(Weather.class);
        assertThat(weather.pressureHpa).isCloseTo(dialogue.world.pressureHpa(), within(0.06));
        assertThat(weather.humidityPct).isNaN();
    }

    /** Each pair speaks a different protocol. */
    @ParameterizedTest
    @CsvSource({
        "PAROSCIENTIFIC_MET,VAISALA_WXT",
        "GNSS,VAISALA_WXT",
        "VAISALA_PTU,VAISALA_WXT",
        "VAISALA_WXT,PAROSCIENTIFIC_BAROMETER",
        "HP_5313X,TICC",
        "TICC,GNSS"
    })
    void anotherModelsBytesGiveNoReading(Model reader, Model speaker) throws IOException {
        var wire = new Wire(reader);
        new Dialogue(speaker, null).run(10).turns.forEach(turn -> wire.hear(turn.heard()));
        wire.driver.finish();

        assertThat(wire.readings).isEmpty();
        assertThat(wire.rejections).isNotEmpty();
    }
}
