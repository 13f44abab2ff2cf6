package org.taud.service.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.taud.formats.testing.Made;
import org.taud.hal.Instrument;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Options;
import org.taud.hal.port.Port;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;
import org.taud.service.config.Config;
import org.taud.service.config.ConfigReader;
import org.taud.service.log.Log;
import org.taud.service.station.Feed;
import org.taud.service.station.Station;
import org.taud.service.topic.Outbox;
import org.taud.testing.Configs;
import org.taud.testing.Json;

/** The real drivers and station loop against the simulators, on one thread and in simulated time. */
public final class SimulatedStation implements Outbox.Sender {
    public static final int TICK_MS = 50;
    public static final long START_MS = Made.START.toEpochMilli();

    public final World world;
    public final Station station;

    /** Coarser steps, for a long run. */
    public int tickMs = TICK_MS;

    public int scanEveryMs = 2000;
    /** What the system's date is wrong by. */
    public long dateErrorMs;

    /** Is given what each instrument sends in each tick, in turn. */
    public Consumer<byte[]> tap = bytes -> {};

    /** Is given each message that is published, with the full name of its topic. */
    public BiConsumer<String, String> listener = (topic, payload) -> {};

    public final List<String> log = new ArrayList<>();
    public final List<JsonNode> errors = new ArrayList<>();

    private final Map<String, Cable> cables = new LinkedHashMap<>();
    private final Map<String, String> newest = new HashMap<>();
    private final Set<String> retainedTopics = new HashSet<>();
    private long elapsedMs;

    public SimulatedStation(String tables) {
        this(ConfigReader.parse("test", Path.of(""), Configs.STATION + tables));
    }

    /** With its journal and watched folders. The configuration is {@code station.toml} in the folder. */
    public SimulatedStation(Path folder, String tables) throws IOException {
        this(ConfigReader.read(Files.writeString(folder.resolve("station.toml"), Configs.STATION + tables)
                .toString()));
    }

    public SimulatedStation(Config config) {
        world = new World(config.station().site(), 850e-9, 4e-10, () -> START_MS + elapsedMs);
        station = new Station(config, Station.Wakeups.NONE, new Log((level, line) -> log.add(line)));
        station.feeds().forEach(feed -> cables.put(feed.device().name(), new Cable(feed)));
    }

    public static Driver driver(Station station, Feed feed) {
        feed.portOpened();
        Instrument instrument = feed.device().instrument();
        return instrument
                .model()
                .driver(new DriverSetup(
                        feed, 1_000_000_000, station.timing().steeringFor(feed.device()), instrument.options()));
    }

    public SimulatedStation fault(String instrument, Fault fault) {
        cables.get(instrument).simulator.setFault(fault);
        return this;
    }

    public SimulatedStation configure(String instrument, String key, String value) {
        cables.get(instrument).simulator.configure(new Options(Map.of(key, value)));
        return this;
    }

    /** Delivers bytes that the test has made to an instrument's driver, now. */
    public SimulatedStation receive(String instrument, String bytes) {
        cables.get(instrument).deliver(bytes.getBytes(ISO_8859_1));
        return this;
    }

    public SimulatedStation run(double seconds) {
        try {
            for (long tick = Math.round(seconds * 1000 / tickMs); tick > 0; tick--) {
                elapsedMs += tickMs;
                for (Cable cable : cables.values()) {
                    cable.tick();
                }
                station.work(elapsedMs * 1_000_000, START_MS + elapsedMs + dateErrorMs);
                station.outbox().sendTo(this);
                if (elapsedMs % 1000 == 0) {
                    station.store(elapsedMs * 1_000_000);
                    station.archive().tidyIfDue(elapsedMs * 1_000_000, world.unixMs() + dateErrorMs);
                }
                if (elapsedMs % scanEveryMs == tickMs) {
                    station.folders().scan(elapsedMs * 1_000_000, world.unixMs() + dateErrorMs);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return this;
    }

    public double trueOffsetNs() {
        return world.oscillatorOffsetS(world.unixMs()) * 1e9;
    }

    public JsonNode newest(String topic) {
        assertThat(newest).containsKey("taud/test/" + topic);
        return Json.parse(newest.get("taud/test/" + topic));
    }

    /** Returns whether a message has been sent retained on the topic of this full name. */
    public boolean isRetained(String topic) {
        return retainedTopics.contains(topic);
    }

    public SimulatedStation point(String telescope, String pointing) {
        return publish("telescope/" + telescope + "/pointing", pointing);
    }

    public SimulatedStation publish(String topic, String payload) {
        station.inbox().offer("taud/test/" + topic, payload.getBytes(UTF_8));
        return run(TICK_MS / 1000.0);
    }

    /** Sends a request to track, and waits for a scan of the folders. */
    public SimulatedStation track(String telescope, String request) {
        station.inbox().offer("taud/test/telescope/" + telescope + "/track", request.getBytes(UTF_8));
        return run(2.1);
    }

    /** Changes what an instrument sends on its way to the driver. */
    public SimulatedStation garble(String instrument, UnaryOperator<String> change) {
        cables.get(instrument).change = change;
        return this;
    }

    @Override
    public boolean hasRoom() {
        return true;
    }

    @Override
    public void send(String topic, byte[] payload, boolean retained) {
        if (retained) {
            retainedTopics.add(topic);
        }
        newest.put(topic, new String(payload, UTF_8));
        listener.accept(topic, newest.get(topic));
        if (topic.endsWith("/error")) {
            errors.add(newest("error"));
        }
    }

    private final class Cable implements Port {

        private UnaryOperator<String> change = text -> text;
        private final Simulator simulator;
        private final Driver driver;
        private final ByteArrayOutputStream replies = new ByteArrayOutputStream();

        Cable(Feed feed) {
            simulator = feed.device().instrument().model().simulator(world);
            driver = driver(station, feed);
        }

        void tick() throws IOException {
            if (elapsedMs % 1000 == tickMs) {
                replies.write(simulator.atSecond(world.unixMs() / 1000));
            }
            deliver(change.apply(replies.toString(ISO_8859_1)).getBytes(ISO_8859_1));
            replies.reset();
            driver.tick(elapsedMs * 1_000_000);
            driver.poll(this, elapsedMs * 1_000_000);
        }

        void deliver(byte[] bytes) {
            tap.accept(bytes);
            driver.receive(bytes, bytes.length, elapsedMs * 1_000_000);
        }

        @Override
        public int read(byte[] into) {
            throw new UnsupportedOperationException("drivers are handed their bytes");
        }

        @Override
        public void write(byte[] bytes, int length) {
            replies.writeBytes(simulator.answer(bytes, length));
        }

        @Override
        public void close() {}
    }
}
