package org.taud.hal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Options;
import org.taud.hal.driver.Steering;
import org.taud.hal.port.Port;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.ReadingCopy;
import org.taud.hal.reading.ReadingSink;
import org.taud.hal.recording.Playback;
import org.taud.hal.simulation.Simulator;
import org.taud.testing.RealData;

/** One driver, with a record of all that it reports and sends. */
class Wire implements ReadingSink, Port {
    final Driver driver;
    final List<Reading> readings = new ArrayList<>();
    final List<String> rejections = new ArrayList<>();
    final StringBuilder sent = new StringBuilder();

    long nowNs;
    int acceptedFrames;
    private int answered;

    Wire(Model model) {
        this(model, null);
    }

    Wire(Model model, Steering steering) {
        this(model, steering, Map.of());
    }

    Wire(Model model, Steering steering, Map<String, String> options) {
        driver = model.driver(new DriverSetup(this, 1_000_000_000, steering, new Options(options)));
    }

    static Wire decode(Model model, String bytes) {
        return decode(model, Map.of(), bytes);
    }

    static Wire decode(Model model, Map<String, String> options, String bytes) {
        var wire = new Wire(model, null, options).hear(bytes.getBytes(ISO_8859_1));
        wire.driver.finish();
        return wire;
    }

    /** A real capture, of bare bytes or with arrival times. */
    static Wire decodeReal(Model model, String capture) throws IOException {
        var wire = new Wire(model);
        try (var in = new BufferedInputStream(Files.newInputStream(RealData.file("instruments/" + capture)))) {
            if (Playback.isRecording(in)) {
                new Playback(() -> wire.driver, wire, unixNs -> unixNs).play(in);
            } else {
                wire.hear(in.readAllBytes()).driver.finish();
            }
        }
        return wire;
    }

    Wire hear(byte[] bytes) {
        driver.receive(bytes, bytes.length, nowNs);
        return this;
    }

    /** Lets the driver and the simulator talk, ten times a second. */
    void converse(Simulator simulator, int seconds) throws IOException {
        for (int tick = 0; tick < 10 * seconds; tick++) {
            driver.tick(nowNs);
            driver.poll(this, nowNs);
            byte[] commands = sent.substring(answered).getBytes(ISO_8859_1);
            answered = sent.length();
            hear(simulator.answer(commands, commands.length));

            nowNs += 100_000_000;
        }
    }

    <T> List<T> all(Class<T> type) {
        return readings.stream().filter(type::isInstance).map(type::cast).toList();
    }

    <T> T last(Class<T> type) {
        return all(type).get(all(type).size() - 1);
    }

    @Override
    public void accept(Reading reading) {
        readings.add(new ReadingCopy().hold(reading));
    }

    @Override
    public void frameAccepted() {
        acceptedFrames++;
    }

    @Override
    public void frameRejected(long offset, String why) {
        rejections.add(why + " at " + offset);
    }

    @Override
    public int read(byte[] into) {
        return 0;
    }

    @Override
    public void write(byte[] bytes, int length) {
        sent.append(new String(bytes, 0, length, ISO_8859_1));
    }

    @Override
    public void close() {}
}
