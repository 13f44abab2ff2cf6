package org.taud.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.NumberInput;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.hal.driver.Driver;
import org.taud.hal.port.Port;
import org.taud.service.Service;
import org.taud.service.config.ConfigReader;
import org.taud.service.log.Log;
import org.taud.service.message.schema.JsonNumber;
import org.taud.service.station.Station;
import org.taud.service.testing.MadeFolders;
import org.taud.service.testing.SimulatedStation;
import org.taud.service.topic.Outbox;
import org.taud.testing.Configs;
import org.taud.testing.Json;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;

/**
 * No garbage in steady state. After a fixed warm-up, in which classes are loaded and buffers reach their sizes, every
 * window must have 0 bytes.
 */
@Tag("own-process")
class AllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final String TOPIC = "taud/test/telescope/%s/pointing";

    /** Of 500 simulated seconds each. The first is the warm-up. */
    private static final int WINDOWS = 8;

    private static final int WINDOW_TICKS = 10_000;

    private static final int LIVE_WARM_UP_MS = 15_000;
    private static final int LIVE_WINDOWS = 6;
    private static final int LIVE_WINDOW_MS = 2500;

    /** As programs print them: the shortest text of a double, a C float in full, and printf's %.20f and %.17e. */
    private static final List<DoubleFunction<String>> SPELLINGS = List.of(
            Double::toString,
            value -> new BigDecimal((float) value).toPlainString(),
            value -> String.format(Locale.ROOT, "%.20f", Math.rint(value)),
            value -> String.format(Locale.ROOT, "%.17e", Math.rint(value)));

    private static final class Counter implements Outbox.Sender, Port {
        private int slants;
        private int predictions;
        private int delays;
        private int retainedMessages;
        private final byte[] lastClock = new byte[1024];

        @Override
        public boolean hasRoom() {
            return true;
        }

        @Override
        public void send(String topic, byte[] payload, boolean retained) {
            slants += topic.endsWith("/slant") ? 1 : 0;
            predictions += topic.endsWith("/prediction") ? 1 : 0;
            delays += topic.endsWith("/delay") ? 1 : 0;
            retainedMessages += retained ? 1 : 0;
            if (topic.endsWith("/clock")) {
                System.arraycopy(payload, 0, lastClock, 0, payload.length);
            }
        }

        @Override
        public int read(byte[] into) {
            return 0;
        }

        @Override
        public void write(byte[] bytes, int length) {}

        @Override
        public void close() {}
    }

    @BeforeEach
    void escapeAnalysisIsOff() {
        assertThat(ManagementFactory.getRuntimeMXBean().getInputArguments()).contains("-XX:-DoEscapeAnalysis");
    }

    /** A closed loop is recorded, then played to a second station with nothing else on the thread. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void fromBytesToPayloads(boolean steered, @TempDir Path folder) throws IOException {
        MadeFolders.fill(folder);
        String tables = Configs.MET
                + Configs.instrument("spare", "paroscientific-met")
                + MadeFolders.TELESCOPES
                + (steered
                        ? Configs.testbed("steer")
                        : Configs.GPS + Configs.instrument("pps", "linux-pps") + "[clock]\nplatform = \"orbit\"");
        var recording = new ArrayList<byte[]>();
        var recorder = new SimulatedStation(folder, tables);
        recorder.tap = recording::add;
        recorder.run(WINDOWS * WINDOW_TICKS * SimulatedStation.TICK_MS / 1000.0);

        var station = new Station(
                ConfigReader.read(folder.resolve("station.toml").toString()), Station.Wakeups.NONE, Log.silent());
        recorder.station.finishStoring(0);
        station.folders().scanToTheEnd(SimulatedStation.START_MS);
        station.inbox().offer("taud/test/telescope/laser/track", "{\"target\":\"sat\"}".getBytes(UTF_8));
        station.inbox().offer("taud/test/telescope/dish/track", "{\"target\":\"probe\"}".getBytes(UTF_8));
        Driver[] drivers = station.feeds().stream()
                .map(feed -> SimulatedStation.driver(station, feed))
                .toArray(Driver[]::new);
        String[] topics = {TOPIC.formatted("laser"), TOPIC.formatted("dish")};
        byte[][] pointings = IntStream.range(0, 101)
                .mapToObj(i -> "{\"id\":\"shot %d\",\"azimuth_deg\":%s,\"elevation_deg\":%s,\"refracted\":%s}"
                        .formatted(i, SPELLINGS.get(i % SPELLINGS.size()).apply(i * Math.PI), 10 + i / 1.3, i % 3 == 0))
                .map(json -> json.getBytes(UTF_8))
                .toArray(byte[][]::new);
        var counter = new Counter();
        long[] allocated = new long[WINDOWS];
        for (int tick = 0; tick < WINDOWS * WINDOW_TICKS; tick++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            long ms = (tick + 1L) * SimulatedStation.TICK_MS;
            for (int i = 0; i < drivers.length; i++) {
                byte[] bytes = recording.get(tick * drivers.length + i);
                drivers[i].receive(bytes, bytes.length, ms * 1_000_000);
                drivers[i].tick(ms * 1_000_000);
                drivers[i].poll(counter, ms * 1_000_000);
            }
            station.inbox().offer(topics[tick % 2], pointings[tick % pointings.length]);
            station.work(ms * 1_000_000, SimulatedStation.START_MS + ms);
            station.outbox().sendTo(counter);
            allocated[tick / WINDOW_TICKS] += THREADS.getCurrentThreadAllocatedBytes() - before;
            // The service does these on other threads.
            station.store(0);
            if (tick % 40 == 0) {
                station.folders().scan(ms * 1_000_000, SimulatedStation.START_MS + ms);
            }
        }

        assertThat(counter.slants).isEqualTo(WINDOWS * WINDOW_TICKS);
        assertThat(counter.predictions).isGreaterThanOrEqualTo(WINDOWS * WINDOW_TICKS / 20);
        assertThat(counter.delays).isGreaterThanOrEqualTo(3 * WINDOWS * WINDOW_TICKS / 200);
        assertThat(counter.retainedMessages).isGreaterThan(5 * WINDOWS * WINDOW_TICKS / 20);
        assertThat(new String(counter.lastClock, UTF_8)).contains("\"locked\"");
        assertThat(allocated[0])
                .as("the warm-up, which shows that bytes are counted")
                .isPositive();
        assertThat(Arrays.copyOfRange(allocated, 1, WINDOWS)).containsOnly(0);
    }

    /** This is why pointings are read with {@link JsonNumber}. It can go once Jackson's parser passes with 0 bytes. */
    @ParameterizedTest
    @ValueSource(strings = {"263.385284423828125", "263.00000000000000000000", "2.63000000000000000e+02"})
    void jacksonsFastParserAllocatesOnOrdinaryAngles(String angle) {
        char[] chars = angle.toCharArray();

        assertThat(bytesOfACall(() -> NumberInput.parseDouble(chars, 0, chars.length, true)))
                .isGreaterThan(100);
        assertThat(bytesOfACall(() -> JsonNumber.value(angle))).isZero();
    }

    private static long bytesOfACall(Runnable call) {
        call.run();
        long before = THREADS.getCurrentThreadAllocatedBytes();
        call.run();
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    /** The same on the service's own threads, through jSerialComm and TCP. */
    @Test
    void onThePortsAndTheLoopOfARunningService(@TempDir Path folder) throws Exception {
        try (var lab = new Lab(folder)) {
            lab.mosquitto();
            lab.cable("met");
            String gps = "tcp://127.0.0.1:" + Lab.freePort();
            lab.taud("simulate", "paroscientific-met", "gnss", "--port", "met.far", "--port", gps);
            Path config = lab.config(Configs.MET + "interval_s = 0.1\n"
                    + Configs.GPS.replace("port = \"gps", "port = \"" + gps) + Configs.TELESCOPES);
            var log = new CopyOnWriteArrayList<String>();
            Service service = lab.closeLater(
                    Service.start(ConfigReader.read(config.toString()), new Log((level, line) -> log.add(line))));
            Supplier<String> logs = () -> {
                service.requireAlive();
                return log + "\n" + lab.output("mosquitto");
            };
            Client client = lab.client("test");
            client.await("gnss", Json.has("quality", "ok"));
            client.await("meteo", Json.has("quality", "ok"));
            long[] ids = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().matches("taud-(station|port-met|port-gps)"))
                    .mapToLong(Thread::getId)
                    .toArray();
            assertThat(ids).hasSize(3);

            askFor(LIVE_WARM_UP_MS, client, logs);
            long[] warm = THREADS.getThreadAllocatedBytes(ids);
            for (int window = 1; window <= LIVE_WINDOWS; window++) {
                askFor(LIVE_WINDOW_MS, client, logs);
                assertThat(THREADS.getThreadAllocatedBytes(ids))
                        .as(
                                "the bytes of %s after window %d",
                                Stream.of(THREADS.getThreadInfo(ids))
                                        .map(ThreadInfo::getThreadName)
                                        .toList(),
                                window)
                        .containsExactly(warm);
            }
            // A thread that has ended counts -1, and so does every thread of a JVM that does not count.
            assertThat(warm).doesNotContain(-1);
        }
    }

    private static void askFor(int durationMs, Client client, Supplier<String> logs) throws Exception {
        for (long endMs = System.currentTimeMillis() + durationMs; System.currentTimeMillis() < endMs; ) {
            try {
                Json.assertQuality(client.ask("laser", "{\"azimuth_deg\":1,\"elevation_deg\":20}"), "ok", "[]");
            } catch (AssertionError e) {
                throw new AssertionError("the service and the broker logged " + logs.get(), e);
            }
            Thread.sleep(1); // to stay below the limit of 5000 requests a second
        }
    }
}
