package org.taud.jobs.instrument;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.taud.formats.json.JsonWriter;
import org.taud.hal.Instrument;
import org.taud.hal.InstrumentLink;
import org.taud.hal.Role;
import org.taud.hal.reading.Frequency;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.Sawtooth;
import org.taud.hal.reading.Telemetry;
import org.taud.hal.reading.Timestamp;

/** Listens to one instrument until it gives the reading that the station needs from it, or says what to try. */
public final class Probe implements InstrumentLink.Listener {
    /** Opening its port restarts a TICC, which then takes several seconds. */
    private static final long WAIT_S = 10;

    /** The text is the reading if the instrument works, and otherwise the advice. */
    public record Result(boolean works, String text) {}

    private final Instrument instrument;
    private final BlockingQueue<Result> outcome = new ArrayBlockingQueue<>(1);
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();
    private final AtomicInteger validFrames = new AtomicInteger();
    private final AtomicInteger damagedFrames = new AtomicInteger();
    private volatile @Nullable String rejection;

    private Probe(Instrument instrument) {
        this.instrument = instrument.recordedTo(Optional.empty());
    }

    /** Starts a probe on a thread of its own, since most of its time is spent waiting. */
    public static Future<Result> start(Instrument instrument) {
        var task = new FutureTask<>(new Probe(instrument)::run);
        var thread = new Thread(task, "taud-probe");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    @Override
    public void accept(Reading reading) {
        if (reading instanceof Frequency) {
            outcome.offer(new Result(false, "it measures frequency; set it to the time interval from input 1 to 2"));
        } else if (isComplete(reading)) {
            outcome.offer(new Result(
                    true,
                    ReadingJson.write(new JsonWriter(256).begin(), reading)
                            .end()
                            .toString()));
        }
    }

    @Override
    public void frameAccepted() {
        validFrames.incrementAndGet();
    }

    @Override
    public void frameRejected(long offset, String why) {
        rejection = why;
        damagedFrames.incrementAndGet();
    }

    @Override
    public void bytesReceived(byte[] bytes, int length) {
        if (received.size() < Diagnosis.MAX_BYTES) {
            received.write(bytes, 0, length);
        }
    }

    @Override
    public void portOpened() {}

    @Override
    public void portFailed(String why) {
        outcome.offer(new Result(false, instrument.port() + ": " + why));
    }

    private Result run() throws InterruptedException {
        try (var link = new InstrumentLink(instrument, this, null)) {
            link.start();
            Result result = outcome.poll(WAIT_S, TimeUnit.SECONDS);
            if (result != null) {
                return result;
            }
        }
        var diagnosis = new Diagnosis(instrument, received.toByteArray());
        return new Result(false, diagnosis.otherModel().orElseGet(() -> advice(diagnosis)));
    }

    private String advice(Diagnosis diagnosis) {
        if (validFrames.get() > damagedFrames.get() / 4) {
            return "it answers, but gave no whole reading in " + WAIT_S + " s"
                    + (rejection == null ? "" : " (" + rejection + ")") + "; check its output settings and its inputs";
        }
        return diagnosis.advice(WAIT_S, rejection);
    }

    private boolean isComplete(Reading reading) {
        if (reading instanceof Telemetry telemetry) {
            return instrument.model().role() == Role.OSCILLATOR
                    ? !Double.isNaN(telemetry.steer)
                    : telemetry.lock != Telemetry.Lock.UNKNOWN;
        }
        return !(reading instanceof Timestamp || reading instanceof Sawtooth);
    }
}
