package org.taud.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.ConfigOption;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.hal.Instrument;
import org.taud.hal.InstrumentLink;
import org.taud.hal.port.PortAddress;
import org.taud.hal.reading.Reading;
import org.taud.service.config.Config;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "record",
        description = "Record an instrument's bytes with their times. It sends only the model's own queries.",
        sortOptions = false)
final class RecordCommand implements Callable<Integer>, InstrumentLink.Listener {
    private final Console console;
    private final AtomicLong bytesHeard = new AtomicLong();
    private volatile @Nullable String problem;
    private volatile boolean cannotRecord;

    @Mixin
    private ConfigOption config;

    @Parameters(index = "0", paramLabel = "INSTRUMENT", description = "Its name in the configuration.")
    private String name;

    @Parameters(index = "1", paramLabel = "FILE", description = "A recording that is there already is added to.")
    private Path file;

    @Mixin
    private DurationOption duration;

    RecordCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        List<Config.Device> devices = config.read(console).devices();
        Instrument instrument = devices.stream()
                .filter(device -> device.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(config.label() + " has no instrument " + Words.quote(name)
                        + (devices.isEmpty()
                                ? ""
                                : "; "
                                        + Words.suggestion(
                                                name,
                                                devices.stream()
                                                        .map(Config.Device::name)
                                                        .toList()))))
                .instrument();
        if (instrument.port() instanceof PortAddress.Replay) {
            throw new BadInputException(name + " is a recording already");
        }
        try (Lifetime lifetime = duration.start();
                var link = new InstrumentLink(instrument.recordedTo(Optional.of(file)), this, null)) {
            link.start();
            for (boolean goesOn = true; goesOn; ) {
                goesOn = lifetime.lasts(0.2) && !cannotRecord;
            }
            console.tell(Words.count(bytesHeard.get(), "byte") + " came from " + instrument.port());
        }
        return bytesHeard.get() > 0 && !cannotRecord ? 0 : 1;
    }

    @Override
    public void heard(byte[] bytes, int length) {
        bytesHeard.addAndGet(length);
    }

    @Override
    public void note(String message) {
        console.tell(message);
        cannotRecord = true;
    }

    @Override
    public void portOpened() {
        problem = null;
    }

    @Override
    public void portFailed(String why) {
        if (!why.equals(problem)) {
            console.tell(why + " (trying again every second)");
        }
        problem = why;
    }

    // The bytes are kept whatever they mean.

    @Override
    public void accept(Reading reading) {}

    @Override
    public void frameAccepted() {}

    @Override
    public void frameRejected(long offset, String why) {}
}
