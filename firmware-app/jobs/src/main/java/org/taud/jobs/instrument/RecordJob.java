package org.taud.jobs.instrument;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.hal.Instrument;
import org.taud.hal.InstrumentLink;
import org.taud.hal.port.PortAddress;
import org.taud.hal.reading.Reading;
import org.taud.jobs.Reporter;
import org.taud.service.config.Config;

/** Records the bytes of one instrument with their times of arrival. */
public final class RecordJob {
    private static final double POLL_S = 0.2;

    private final Instrument instrument;
    private final Reporter reporter;
    private final AtomicLong bytesReceived = new AtomicLong();
    private volatile @Nullable String problem;
    private volatile boolean cannotRecord;

    /** Finds the instrument of that name. The label names the configuration in messages. */
    public RecordJob(Config config, String label, String name, Reporter reporter) {
        this.reporter = reporter;
        List<String> names = config.devices().stream().map(Config.Device::name).toList();
        if (!names.contains(name)) {
            throw new BadInputException(label + " has no instrument " + Words.quote(name)
                    + (names.isEmpty() ? "" : "; " + Words.suggestion(name, names)));
        }
        instrument = config.devices().get(names.indexOf(name)).instrument();
        if (instrument.port() instanceof PortAddress.Replay) {
            throw new BadInputException(name + " is a recording already");
        }
    }

    /** Appends to the file until the time ends. Returns whether some bytes came and all could be written. */
    public boolean run(Path file, RunTime time) throws InterruptedException {
        try (var link = new InstrumentLink(instrument.recordedTo(Optional.of(file)), new Listener(), null)) {
            link.start();
            for (boolean isRunning = true; isRunning; ) {
                isRunning = time.lasts(POLL_S) && !cannotRecord;
            }
            reporter.report(Words.count(bytesReceived.get(), "byte") + " came from " + instrument.port());
        }
        return bytesReceived.get() > 0 && !cannotRecord;
    }

    /** Ignores readings and frames, since the bytes are recorded whatever they mean. */
    private final class Listener implements InstrumentLink.Listener {
        @Override
        public void bytesReceived(byte[] bytes, int length) {
            bytesReceived.addAndGet(length);
        }

        @Override
        public void note(String message) {
            reporter.report(message);
            cannotRecord = true;
        }

        @Override
        public void portOpened() {
            problem = null;
        }

        @Override
        public void portFailed(String why) {
            if (!why.equals(problem)) {
                reporter.report(why + " (trying again every second)");
            }
            problem = why;
        }

        @Override
        public void accept(Reading reading) {}

        @Override
        public void frameAccepted() {}

        @Override
        public void frameRejected(long offset, String why) {}
    }
}
