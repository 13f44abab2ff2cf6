package org.taud.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.taud.cli.console.Console;
import org.taud.cli.instrument.ModelOptions;
import org.taud.formats.Words;
import org.taud.hal.Model;
import org.taud.hal.port.PortAddress;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;
import org.taud.jobs.instrument.SimulatorGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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

    @Spec
    private CommandSpec spec;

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
    private double offsetNs = DemoStation.OFFSET_NS;

    @Option(
            names = "--frequency",
            paramLabel = "Y",
            description = "How fast it runs unsteered. Default: ${DEFAULT-VALUE}.")
    private double frequency = DemoStation.FREQUENCY;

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
            throw usage("give one --port for each model");
        }
        if (!(Math.abs(offsetNs) <= 5e8 && Math.abs(frequency) <= 1e-4)) {
            throw usage("--offset-ns must be within ±5e8, and --frequency within ±1e-4");
        }
        var world = new World(DemoStation.SITE, offsetNs * 1e-9, frequency, System::currentTimeMillis);
        if (inOrbit) {
            world.launch();
        }
        List<Simulator> simulators =
                models.stream().map(model -> model.simulator(world)).toList();
        modelOptions.read(spec, options -> simulators.forEach(simulator -> simulator.configure(options)));
        List<Simulator> faulty = simulators.stream()
                .filter(simulator -> simulator.faults().contains(fault))
                .toList();
        if (fault != Fault.NONE && faulty.isEmpty()) {
            throw usage(models.get(0) + " has no fault " + fault + ", only "
                    + simulators.get(0).faults());
        }
        try (Lifetime lifetime = duration.start();
                var bench = new SimulatorGroup()) {
            setFault(faulty, faultAfterS > 0 ? Fault.NONE : fault);
            for (int i = 0; i < models.size(); i++) {
                console.tell(
                        "playing " + models.get(i) + " on " + bench.play(models.get(i), simulators.get(i), address(i)));
            }
            if (lifetime.lasts(faultAfterS)) {
                setFault(faulty, fault);
            }
            if (lifetime.lasts(faultForS)) {
                setFault(faulty, Fault.NONE);
            }
            lifetime.lasts(Double.POSITIVE_INFINITY);
        }
        return 0;
    }

    private static void setFault(List<Simulator> simulators, Fault fault) {
        simulators.forEach(simulator -> simulator.setFault(fault));
    }

    private PortAddress address(int index) {
        try {
            return models.get(index).port(ports.get(index), Path.of("").toAbsolutePath(), false);
        } catch (IllegalArgumentException e) {
            throw usage("--port is " + Words.quote(ports.get(index)) + ": " + e.getMessage());
        }
    }

    private ParameterException usage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
