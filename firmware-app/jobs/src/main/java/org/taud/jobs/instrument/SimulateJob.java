package org.taud.jobs.instrument;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.taud.formats.Words;
import org.taud.hal.Model;
import org.taud.hal.driver.Options;
import org.taud.hal.port.PortAddress;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;
import org.taud.jobs.Reporter;
import org.taud.jobs.UsageException;
import org.taud.models.geodesy.Site;

/** Plays simulated instruments on ports. They share one oscillator, so that a steering loop can be closed. */
public final class SimulateJob {
    public static final double DEFAULT_OFFSET_NS = 850;
    public static final double DEFAULT_FREQUENCY = 4e-10;

    /** The simulated station stands in Graz, as that of the example configurations does. */
    public static final Site SITE = new Site(47.067136, 15.493365, 539.4);

    /**
     * What to simulate.
     *
     * @param ports one for each model
     * @param offsetNs how far the oscillator starts ahead
     * @param frequency the fractional frequency offset of the unsteered oscillator
     */
    public record Request(List<Model> models, List<String> ports, double offsetNs, double frequency, boolean inOrbit) {}

    private final Request request;
    private final List<Simulator> simulators;
    private List<Simulator> faulty = List.of();
    private Fault fault = Fault.NONE;
    private double faultAfterS;
    private double faultForS = Double.POSITIVE_INFINITY;

    public SimulateJob(Request request) {
        this.request = request;
        var world = new World(SITE, request.offsetNs() * 1e-9, request.frequency(), System::currentTimeMillis);
        if (request.inOrbit()) {
            world.launch();
        }
        simulators =
                request.models().stream().map(model -> model.simulator(world)).toList();
    }

    /** Lets each simulator read its own settings. */
    public void configure(Options options) {
        simulators.forEach(simulator -> simulator.configure(options));
    }

    /** Schedules a fault in every simulator that has it. At least one must. */
    public void scheduleFault(Fault fault, double afterS, double forS) {
        faulty = simulators.stream()
                .filter(simulator -> simulator.faults().contains(fault))
                .toList();
        if (fault != Fault.NONE && faulty.isEmpty()) {
            throw new UsageException(request.models().get(0) + " has no fault " + fault + ", only "
                    + simulators.get(0).faults());
        }
        this.fault = fault;
        faultAfterS = afterS;
        faultForS = forS;
    }

    /** Opens the ports, and plays until the time ends. */
    public void run(RunTime time, Reporter reporter) throws IOException, InterruptedException {
        try (var group = new SimulatorGroup()) {
            setFault(faultAfterS > 0 ? Fault.NONE : fault);
            for (int i = 0; i < simulators.size(); i++) {
                Model model = request.models().get(i);
                PortAddress address = address(model, request.ports().get(i));
                reporter.report("playing " + model + " on " + group.play(model, simulators.get(i), address));
            }
            if (time.lasts(faultAfterS)) {
                setFault(fault);
            }
            if (time.lasts(faultForS)) {
                setFault(Fault.NONE);
            }
            time.lasts(Double.POSITIVE_INFINITY);
        }
    }

    private void setFault(Fault current) {
        faulty.forEach(simulator -> simulator.setFault(current));
    }

    private static PortAddress address(Model model, String port) {
        try {
            return model.port(port, Path.of("").toAbsolutePath(), false);
        } catch (IllegalArgumentException e) {
            throw new UsageException("--port is " + Words.quote(port) + ": " + e.getMessage());
        }
    }
}
