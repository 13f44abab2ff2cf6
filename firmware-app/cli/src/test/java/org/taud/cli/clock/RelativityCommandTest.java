package org.taud.cli.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.cli.clock.ClockCommands.column;
import static org.taud.cli.clock.ClockCommands.relativity;
import static org.taud.cli.clock.ClockCommands.worstPs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Orbits;
import org.taud.testing.Csv;
import org.taud.testing.MadeOrbit;

/** The flags, table and messages of {@code clock relativity}, on a made-up orbit. */
class RelativityCommandTest {
    private static final int SPAN_S = 12_000;
    private static final String SP3 = Orbits.low(SPAN_S);

    @TempDir
    Path folder;

    private Path write(String sp3) throws IOException {
        return Files.writeString(folder.resolve("orbit.sp3"), sp3);
    }

    private static double[] expected(DoubleUnaryOperator ofTime, double scale) {
        return IntStream.rangeClosed(0, SPAN_S / 30)
                .mapToDouble(i -> scale * ofTime.applyAsDouble(30 * i))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"true,0.001,0.001", "false,0.03,0.4"})
    void eachColumnMeetsAnIndependentIntegration(boolean hasVelocities, double offsetPs, double conventionalPs)
            throws IOException {
        Path plot = folder.resolve("plot.svg");
        List<Map<String, String>> rows = relativity(
                        "--plot", plot, write(hasVelocities ? SP3 : Orbits.withoutVelocities(SP3)))
                .rows();
        var line = new SimpleRegression();
        IntStream.rangeClosed(0, SPAN_S / 30).forEach(i -> line.addData(30 * i, MadeOrbit.LOW.offsetS(30 * i)));
        double[] periodicNs = expected(timeS -> MadeOrbit.LOW.offsetS(timeS) - line.predict(timeS), 1e9);

        assertThat(rows.get(1)).containsEntry("time", "2027-03-01T00:00:30");
        assertThat(column(rows, "rate")).containsExactly(expected(MadeOrbit.LOW::rate, 1), within(1e-15));
        assertThat(worstPs(column(rows, "offset_ns"), expected(MadeOrbit.LOW::offsetS, 1e9)))
                .isLessThan(offsetPs);
        assertThat(worstPs(column(rows, "periodic_ns"), periodicNs)).isLessThan(offsetPs);
        assertThat(worstPs(column(rows, "conventional_ns"), expected(MadeOrbit.LOW::conventionalS, 1e9)))
                .isLessThan(conventionalPs);
        assertThat(Files.readString(plot)).contains("Relativity on L64", "conventional minus integrated");
    }

    /** Up to degree 2 the field is J2's. Its term of degree 3 is a hundred times the Earth's. */
    @Test
    void aGravityFieldTakesThePlaceOfJ2UpToItsDegree() throws IOException {
        Path field = Files.writeString(folder.resolve("field.gfc"), """
                earth_gravity_constant 3.986004418e14
                radius 6378136.6
                max_degree 3
                end_of_head
                gfc 2 0 %s 0
                gfc 2 1 0 0
                gfc 2 2 0 0
                gfc 3 0 1e-4 0
                gfc 3 1 0 0
                gfc 3 2 0 0
                gfc 3 3 0 0
                """.formatted(-MadeOrbit.J2 / Math.sqrt(5)));
        DoubleUnaryOperator withDegree3 = timeS -> {
            double[] state = MadeOrbit.LOW.earthFixed(timeS);
            double radiusM = Math.hypot(Math.hypot(state[0], state[1]), state[2]);
            double sine = state[2] / radiusM;
            double harmonic = 1e-4 * Math.sqrt(7) * (2.5 * sine * sine - 1.5) * sine;
            double potential = MadeOrbit.GM_M3_PER_S2 / radiusM * Math.pow(MadeOrbit.RADIUS_M / radiusM, 3) * harmonic;
            return MadeOrbit.LOW.rate(timeS) - potential / MadeOrbit.C2_M2_PER_S2;
        };

        assertThat(column(relativity("--gravity", field, write(SP3)).rows(), "rate"))
                .containsExactly(expected(withDegree3, 1), within(1e-18));
        assertThat(column(
                        relativity("--gravity", field, "--degree=2", write(SP3)).rows(), "rate"))
                .containsExactly(expected(MadeOrbit.LOW::rate, 1), within(1e-18));
        assertThat(relativity("--degree=2", write(SP3)).err()).contains("--degree needs --gravity");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aShortHoleIsBridgedAndALongOneIsRefused(boolean hasVelocities) throws IOException {
        String sp3 = hasVelocities ? SP3 : Orbits.withoutVelocities(SP3);
        Command bridged = relativity(write(Orbits.withHole(sp3, 100, 17)));
        assertThat(bridged.err()).contains("no position at 17 of 401 epochs");
        assertThat(bridged.rows()).hasSize(401 - 17);
        assertThat(Csv.number(bridged.rows().get(400 - 17), "offset_ns"))
                .isCloseTo(1e9 * MadeOrbit.LOW.offsetS(SPAN_S), within(1e-3));

        Command refused = relativity(write(Orbits.withHole(sp3, 100, 40)));
        assertThat(refused.exit()).isOne();
        assertThat(refused.err())
                .contains("orbit.sp3, line ", "hole of 1230 s, from 2027-03-01T00:49:30 to 2027-03-01T01:10:00");
    }

    @Test
    void anUnknownSatelliteGetsTheList() throws IOException {
        assertThat(relativity("--satellite=G33", write(SP3)).err()).contains("no satellite \"G33\"; the file has L64");
    }
}
