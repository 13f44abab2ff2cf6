package org.taud.models.analysis;

import static org.taud.models.testing.SampledOrbits.START_S;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.taud.models.clock.OrbitingClock;
import org.taud.models.orbit.Potential;
import org.taud.models.testing.SampledOrbits;
import org.taud.testing.MadeOrbit;

/** A made-up oscillator on a made-up orbit. It has an offset, a frequency error and a drift, and whatever a test adds. */
final class MadeClock {
    static final OrbitingClock LOW = new OrbitingClock(SampledOrbits.of(MadeOrbit.LOW, 60, 86_400), Potential.J2);
    static final double PERIOD_S = LOW.periodS();

    private final OrbitingClock orbit;
    private final double[] timesS;
    private final double[] offsetsS;

    MadeClock(MadeOrbit made, OrbitingClock orbit, double[] timesS) {
        this.orbit = orbit;
        this.timesS = timesS;
        offsetsS = Arrays.stream(timesS)
                .map(timeS -> made.offsetS(timeS) + 1e-4 + 2e-9 * timeS + 1e-17 * timeS * timeS)
                .toArray();
    }

    /** On the low orbit. */
    MadeClock(int stepS, int spanS) {
        this(MadeOrbit.LOW, LOW, SampledOrbits.times(stepS, spanS));
    }

    /** A sensor whose mean over a span is its value in the middle. Its function takes seconds from the start. */
    static Sensor sensor(String name, DoubleUnaryOperator value) {
        return new Sensor() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public double mean(double fromS, double toS) {
                return value.applyAsDouble((fromS + toS) / 2 - START_S);
            }
        };
    }

    MadeClock plusPhase(DoubleUnaryOperator phaseS) {
        Arrays.setAll(offsetsS, i -> offsetsS[i] + phaseS.applyAsDouble(timesS[i]));
        return this;
    }

    /** The function is asked once for the middle of each step, in order. */
    MadeClock plusFrequency(DoubleUnaryOperator frequency) {
        double phaseS = 0;
        for (int i = 1; i < timesS.length; i++) {
            phaseS += (timesS[i] - timesS[i - 1]) * frequency.applyAsDouble((timesS[i] + timesS[i - 1]) / 2);
            offsetsS[i] += phaseS;
        }
        return this;
    }

    /** White noise of the frequency and a random walk of it, each with this standard deviation in one step. */
    MadeClock plusNoise(Random random, double white, double walk) {
        double[] walked = {0};
        return plusFrequency(timeS -> {
            walked[0] += walk * random.nextGaussian();
            return walked[0] + white * random.nextGaussian();
        });
    }

    ClockAnalysis analyse(Sensor... sensors) {
        return new ClockAnalysis(orbit, SampledOrbits.labels(timesS), offsetsS, List.of(sensors));
    }
}
