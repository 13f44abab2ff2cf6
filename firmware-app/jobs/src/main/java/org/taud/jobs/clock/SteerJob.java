package org.taud.jobs.clock;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.orbit.Sp3;
import org.taud.formats.series.SeriesFile;
import org.taud.formats.table.TableWriter;
import org.taud.jobs.Reporter;
import org.taud.models.clock.Actuator;
import org.taud.models.clock.ClockLoop;
import org.taud.models.clock.ClockModel;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.internal.clock.SteeringSimulation;
import org.taud.models.stability.PhaseRecord;

/** Runs the service's steering loop on the recorded phases of an oscillator and a reference. */
public final class SteerJob {
    /** A span of whole seconds in which the reference is lost. */
    public record Outage(long start, long seconds) {
        boolean includes(int second) {
            return second >= start && second < start + seconds;
        }
    }

    /**
     * The two series, which have one value a second against the same truth.
     *
     * @param nominalHz set if the oscillator's series holds frequencies in hertz, instead of phases in seconds
     * @param referenceOffsetNs what is subtracted from the reference, as for its cable
     */
    public record Inputs(
            String oscillatorFile, @Nullable Double nominalHz, String referenceFile, double referenceOffsetNs) {}

    /**
     * What to simulate.
     *
     * @param resolution the fractional frequency to which the actuator rounds, or 0
     * @param orbit an orbit whose relativistic rate is fed forward, with second 0 at its first epoch; or null
     */
    public record Request(
            Inputs inputs,
            ClockModel model,
            Actuator actuator,
            double resolution,
            List<Outage> outages,
            @Nullable OrbitSelection orbit) {}

    private static final List<String> COLUMNS =
            List.of("second,state,error_ns,uncertainty_ns,steer,step_ns,offset_ns,free_frequency".split(","));

    private SteerJob() {}

    /** Writes a row of CSV for each second. */
    public static void run(Request request, Writer out, Reporter reporter) throws IOException {
        var loop = ClockLoop.steering(request.model(), ClockLoop.DEFAULT_JITTER_S);
        loop.setActuator(request.actuator());
        Inputs inputs = request.inputs();
        PhaseRecord oscillator = readOscillator(inputs);
        var referenceFile = new SeriesFile(inputs.referenceFile());
        PhaseRecord reference = PhaseRecords.ofPhases(referenceFile, referenceFile.readNumbers(), 1);
        int seconds = Math.min(oscillator.size(), reference.size());
        if (Math.abs(oscillator.size() - reference.size()) > 1) {
            reporter.report("the series differ in length, so the first " + seconds + " seconds are used");
        }
        OrbitSelection orbit = request.orbit();
        IntToDoubleFunction rate = orbit == null ? null : relativisticRate(orbit, seconds, reporter);

        var table = new TableWriter(out);
        table.write(COLUMNS);
        var simulation = new SteeringSimulation(loop, request.resolution());
        reporter.expectSteps(seconds);
        for (int second = 0; second < seconds; second++) {
            reporter.stepDone();
            if (rate != null) {
                simulation.setModelledRate(rate.applyAsDouble(second));
            }
            SteeringSimulation.Sample sample = isLost(request.outages(), second)
                    ? simulation.holdOver(oscillator.phaseS(second))
                    : simulation.measure(
                            oscillator.phaseS(second), reference.phaseS(second) - inputs.referenceOffsetNs() * 1e-9);
            table.write(cells(second, sample));
        }
        table.flush();
    }

    private static PhaseRecord readOscillator(Inputs inputs) {
        var file = new SeriesFile(inputs.oscillatorFile());
        double[] values = file.readNumbers();
        Double nominalHz = inputs.nominalHz();
        if (nominalHz == null) {
            return PhaseRecords.ofPhases(file, values, 1);
        }
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new BadInputException(file.label() + " has a gap, and a gap in frequencies loses the phase");
        }
        return PhaseRecords.ofFrequencies(file, values, OptionalDouble.of(nominalHz), 1);
    }

    private static IntToDoubleFunction relativisticRate(OrbitSelection orbit, int seconds, Reporter reporter) {
        Sp3 sp3 = orbit.read(reporter);
        double firstS = sp3.orbit().firstTaiS();
        if (!sp3.orbit().covers(firstS + seconds - 1)) {
            throw new BadInputException("the series last " + seconds + " s, and the orbit only "
                    + Math.round(sp3.orbit().lastTaiS() - firstS));
        }
        OrbitingClock clock = orbit.clock(sp3);
        return second -> clock.rate(firstS + second);
    }

    private static boolean isLost(List<Outage> outages, int second) {
        return outages.stream().anyMatch(outage -> outage.includes(second));
    }

    private static List<String> cells(int second, SteeringSimulation.Sample sample) {
        return List.of(
                Integer.toString(second),
                sample.state().toString(),
                TableWriter.number(sample.errorS() * 1e9),
                TableWriter.number(sample.uncertaintyS() * 1e9),
                TableWriter.number(sample.steer()),
                TableWriter.number(sample.stepS() * 1e9),
                TableWriter.number(sample.offsetS() * 1e9),
                TableWriter.number(sample.freeFrequency()));
    }
}
