package org.taud.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.taud.cli.console.Console;
import org.taud.cli.instrument.ModelOptions;
import org.taud.hal.Model;
import org.taud.hal.simulation.Fault;
import org.taud.jobs.UsageException;
import org.taud.jobs.instrument.SimulateJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = "Play instruments on serial or TCP ports.",
        footer = "%nInstruments of one command share one oscillator, so a loop can be closed:%n"
                + "  taud simulate ticc prs10 --port tcp://127.0.0.1:5001 \\%n"
                + "                           --port tcp://127.0.0.1:5002",
        sortOptions = false,
        abbreviateSynopsis = true)
final class SimulateCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "One of: ${COMPLETION-CANDIDATES}.")
    private List<Model> models;

    @Option(
            names = "--port",
            required = true,
            paramLabel = "PORT",
            description = "One for each model: a device, tcp://host:port to listen on, or a file for linux-pps.")
    private List<String> ports;

    @Option(names = "--fault", paramLabel = "FAULT", description = "One of: ${COMPLETION-CANDIDATES}.")
    private Fault fault = Fault.NONE;

    @Option(names = "--fault-after", paramLabel = "S", description = "When the fault begins. Default: at once.")
    private double faultAfterS;

    @Option(names = "--fault-for", paramLabel = "S", description = "How long it lasts. Default: for good.")
    private double faultForS = Double.POSITIVE_INFINITY;

    @Option(
            names = "--offset-ns",
            paramLabel = "NS",
            description = "How far the oscillator starts ahead. Default: ${DEFAULT-VALUE}.")
    private double offsetNs = SimulateJob.DEFAULT_OFFSET_NS;

    @Option(
            names = "--frequency",
            paramLabel = "Y",
            description = "How fast it runs unsteered. Default: ${DEFAULT-VALUE}.")
    private double frequency = SimulateJob.DEFAULT_FREQUENCY;

    @Option(names = "--orbit", description = "The receiver and the oscillator are in a low orbit.")
    private boolean inOrbit;

    @Mixin
    private ModelOptions modelOptions;

    @Mixin
    private DurationOption duration;

    SimulateCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (ports.size() != models.size()) {
            throw new UsageException("give one --port for each model");
        }
        if (!(Math.abs(offsetNs) <= 5e8 && Math.abs(frequency) <= 1e-4)) {
            throw new UsageException("--offset-ns must be within ±5e8, and --frequency within ±1e-4");
        }
        var job = new SimulateJob(new SimulateJob.Request(models, ports, offsetNs, frequency, inOrbit));
        modelOptions.read(job::configure);
        job.scheduleFault(fault, faultAfterS, faultForS);
        try (Lifetime lifetime = duration.start()) {
            job.run(lifetime::lasts, console);
        }
        return 0;
    }
}
