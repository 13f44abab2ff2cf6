package org.taud.cli;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;
import org.taud.hal.Instrument;
import org.taud.hal.InstrumentLink;
import org.taud.hal.port.PortAddress;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.Sawtooth;
import org.taud.hal.reading.Telemetry;
import org.taud.hal.reading.Timestamp;

/** Listens to one instrument until it gives the reading that the station needs from it. */
final class Probe implements InstrumentLink.Listener {
    /** Opening its port restarts a TICC, which then takes several seconds. */
    private static final long WAIT_S = 10;

    record Result(boolean works, String text) {}

    private final Instrument instrument;
    private final InstrumentLink link;
    private final long deadlineNs = System.nanoTime() + TimeUnit.SECONDS.toNanos(WAIT_S);
    private final BlockingQueue<Result> outcome = new ArrayBlockingQueue<>(1);
    private volatile boolean soundFrames;
    private volatile @Nullable String rejection;

    private Probe(Instrument instrument) {
        this.instrument = instrument;
        link = new InstrumentLink(instrument, this, null);
    }

    static Probe start(Instrument instrument) {
        var probe = new Probe(instrument);
        probe.link.start();
        return probe;
    }

    Result finish() throws InterruptedException {
        try (link) {
            Result result = outcome.poll(deadlineNs - System.nanoTime(), TimeUnit.NANOSECONDS);
            return result == null ? new Result(false, advice()) : result;
        }
    }

    private String advice() {
        if (soundFrames) {
            return "it answers, but gave no whole reading in " + WAIT_S
                    + " s; check its output settings and its inputs";
        }
        String line = instrument.port() instanceof PortAddress.Serial
                ? "the line settings (now " + instrument.line() + ")"
                : "the port";
        return rejection == null
                ? "nothing came in " + WAIT_S + " s; check the power, the cable and " + line
                : "no sound frame (" + rejection + "); check the model and " + line;
    }

    @Override
    public void accept(Reading reading) {
        boolean partial = reading instanceof Timestamp
                || reading instanceof Sawtooth
                || (reading instanceof Telemetry telemetry && Double.isNaN(telemetry.steer));
        if (!partial) {
            outcome.offer(new Result(
                    true, ReadingJson.write(new JsonWriter(256), reading).toString()));
        }
    }

    @Override
    public void frameAccepted() {
        soundFrames = true;
    }

    @Override
    public void frameRejected(long offset, String why) {
        rejection = why;
    }

    @Override
    public void portOpened() {}

    @Override
    public void portFailed(String why) {
        outcome.offer(new Result(false, instrument.port() + ": " + why));
    }
}
