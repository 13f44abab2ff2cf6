package org.taud.cli.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.cli.clock.ClockCommands.column;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Orbits;
import org.taud.testing.Csv;
import org.taud.testing.MadeOrbit;

/** The flags and the table of {@code clock steer}, on made-up series without noise. */
class SteerCommandTest {
    private static final int SECONDS = 600;

    @TempDir
    Path folder;

    private Path series(String name, int seconds, IntToDoubleFunction value) throws IOException {
        return Files.write(
                folder.resolve(name),
                IntStream.range(0, seconds)
                        .mapToDouble(value)
                        .mapToObj(String::valueOf)
                        .toList());
    }

    private static List<Map<String, String>> steer(Path oscillator, Path reference, Object... flags) {
        Command run = ClockCommands.steer(
                Stream.concat(Stream.of("--oscillator", oscillator, "--reference", reference), Stream.of(flags))
                        .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
        return run.rows();
    }

    @Test
    void steersAnOscillatorInHertzOntoTheReferenceLessItsCable() throws IOException {
        List<Map<String, String>> rows = steer(
                series("ocxo", SECONDS, second -> 10_000_000.125),
                series("gps", SECONDS, second -> second >= 200 && second < 210 ? Double.NaN : 276e-9),
                "--kind=ocxo",
                "--nominal-hz=10e6",
                "--reference-offset-ns=270",
                "--outage=300:50",
                "--outage=400:50");
        Map<String, String> last = rows.get(SECONDS - 1);

        assertThat(IntStream.of(0, 120, 209, 299, 349, 399, 449, 599)
                        .mapToObj(second -> rows.get(second).get("state")))
                .containsExactly(
                        "acquiring", "locked", "holdover", "locked", "holdover", "locked", "holdover", "locked");
        assertThat(last).containsEntry("second", "599");
        assertThat(Csv.number(last, "error_ns")).isCloseTo(6, within(0.05));
        assertThat(Csv.number(last, "offset_ns")).isCloseTo(0, within(0.05));
        assertThat(Csv.number(last, "uncertainty_ns")).isBetween(10.0, 12.0);
        assertThat(Csv.number(last, "free_frequency")).isCloseTo(1.25e-8, within(1e-13));
        assertThat(Csv.number(last, "steer")).isCloseTo(-1.25e-8, within(1e-12));
        for (int second = 1; second < SECONDS; second++) {
            Map<String, String> before = rows.get(second - 1);
            double movedNs = 12.5 + 1e9 * Csv.number(before, "steer") + Csv.number(before, "step_ns");
            assertThat(Csv.number(rows.get(second), "error_ns"))
                    .isCloseTo(Csv.number(before, "error_ns") + movedNs, within(1e-6));
        }
    }

    @Test
    void aRealActuatorRoundsAndKeepsToItsLimits() throws IOException {
        double[] steers = column(
                steer(
                        series("rubidium", SECONDS, second -> 40e-9 + 1e-10 * second),
                        series("gps", SECONDS, second -> 0),
                        "--kind=rubidium",
                        "--resolution=1e-12",
                        "--max-steer=3e-10",
                        "--max-slew-per-s=1e-11"),
                "steer");

        assertThat(Arrays.stream(steers).min().orElseThrow()).isCloseTo(-3e-10, within(1e-20));
        for (int second = 1; second < SECONDS; second++) {
            assertThat(Math.IEEEremainder(steers[second], 1e-12)).isCloseTo(0, within(1e-20));
            assertThat(steers[second]).isCloseTo(steers[second - 1], within(1.1e-11));
        }
    }

    @Test
    void anOrbitIsFedForwardThroughAnOutageOfTwoRevolutions() throws IOException {
        int seconds = 300 + 11_340;
        Path uso = series("uso", seconds, second -> 1e-6 + 3e-9 * second + MadeOrbit.LOW.offsetS(second));
        Path perfect = series("perfect", seconds, second -> 0);
        Path orbit = Files.writeString(folder.resolve("orbit.sp3"), Orbits.low(12_000));
        double[] errorsNs =
                column(steer(uso, perfect, "--kind=uso", "--outage=300:11340", "--orbit", orbit), "error_ns");

        assertThat(1000 * Arrays.stream(errorsNs).skip(300).map(Math::abs).max().orElseThrow())
                .isLessThan(0.02);
    }

    @ParameterizedTest
    @CsvSource({
        "--outage=300,expected two whole numbers",
        "--resolution=-1,--resolution must be from 0 to 1",
        "--white-adev=-1,--white-adev is -1",
        "--nominal-hz=10e6,not within 1 % of --nominal-hz"
    })
    void aBadFlagIsRefusedWithItsCause(String flag, String message) throws IOException {
        Path phases = series("phases", 10, second -> 0);
        Command run = ClockCommands.steer("--kind=ocxo", "--oscillator", phases, "--reference", phases, flag);

        assertThat(run.exit()).isNotZero();
        assertThat(run.err()).contains(message);
    }
}
