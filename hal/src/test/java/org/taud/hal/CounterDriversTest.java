package org.taud.hal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.hal.reading.Frequency;
import org.taud.hal.reading.Interval;
import org.taud.hal.simulation.Simulator;

class CounterDriversTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HP_5313X|0.104,3 us|104300
            HP_5313X|-0.000,5 us|-500
            HP_5313X|33.408,3** us|33408300
            HP_5313X|999,999.876,5 us|999999876500
            HP_5313X|0.999,999,876,5 s|999999876500
            HP_5313X|+2.71828E-005|27182800
            SR620|-2.76846E-7|-276846
            SR620|0.000000104300|104300
            """)
    void readsAnInterval(Model model, String line, long picoseconds) {
        assertThat(Wire.decode(model, line + "\r\n").last(Interval.class).picoseconds)
                .isEqualTo(picoseconds);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HP_5313X|0,104.3 us|decimal_comma
            HP_5313X|12,345 us|decimal_comma
            HP_5313X|0.1040.104,3 us|grouped
            HP_5313X|0.104,3|unit is missing
            HP_5313X|0.104,3 u|not a counter's reading
            HP_5313X|Mean 0.104,3 us|not a counter's reading
            HP_5313X|+9.91000E+037|no possible
            HP_5313X|5.000,0 s|seconds apart
            SR620|9E20|no value
            SR620|1.0E+1|seconds apart
            SR620|12|not a measurement
            """)
    void refuses(Model model, String line, String why) {
        Wire wire = Wire.decode(model, line + "\r\n");

        assertThat(wire.readings).isEmpty();
        assertThat(wire.rejections).singleElement().asString().contains(why);
    }

    @Test
    void takesADecimalCommaWhenTold() {
        Wire wire = Wire.decode(Model.HP_5313X, Map.of("decimal_comma", "true"), "0,104.3 us\r\n0.104,3 us\r\n");

        assertThat(wire.all(Interval.class))
                .extracting(interval -> interval.picoseconds)
                .containsExactly(104_300L);
    }

    @Test
    void aPulsesFrequencyIsNoInterval() {
        assertThat(Wire.decode(Model.HP_5313X, "1.000,000,001 Hz\r\n").readings)
                .singleElement()
                .isInstanceOf(Frequency.class);
        assertThat(Wire.decode(Model.SR620, "3\r\n1.000000001E0\r\n").rejections)
                .singleElement()
                .asString()
                .contains("mode TIME");
    }

    @Test
    void aLastNumberWithoutItsLineEndMayHaveLostItsExponent() {
        assertThat(Wire.decode(Model.SR620, "1.5E-0").readings).isEmpty();
        assertThat(Wire.decode(Model.HP_5313X, "+1.5E-00").readings).isEmpty();
    }

    @Test
    void anSr620ThatDoesNotTellItsModeIsStillRead() throws IOException {
        var wire = new Wire(Model.SR620);
        wire.converse(
                new Simulator() {
                    @Override
                    protected String reply(String command) {
                        return command.equals("MEAS? 0") ? "1.2E-7\r\n" : "";
                    }
                },
                3);

        assertThat(wire.last(Interval.class).picoseconds).isEqualTo(120_000);
    }
}
