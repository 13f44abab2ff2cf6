package org.taud.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.hal.port.I2cDevice;
import org.taud.hal.port.I2cPort;
import org.taud.hal.reading.Weather;

/** Register images behind the I2C interface. The expected values are those of Bosch's own driver. */
class Bme280DriverTest {
    private static final class Chip implements I2cDevice {
        private final byte[] registers = new byte[256];
        private boolean forgetsItsSettings;

        Chip put(int register, String hex) {
            ByteBuffer.wrap(registers).put(register, HexFormat.ofDelimiter(" ").parseHex(hex));
            return this;
        }

        @Override
        public void read(int register, byte[] into, int length) {
            System.arraycopy(registers, register, into, 0, length);
        }

        @Override
        public void write(int register, int value) {
            registers[register] = (byte) (forgetsItsSettings ? 0 : register == 0xf4 ? value & ~3 : value);
        }

        @Override
        public void close() {}
    }

    private final Chip chip = new Chip()
            .put(0xd0, "60")
            .put(0x88, "70 6B 43 67 18 FC 7D 8E 43 D6 D0 0B 27 0B 8C 00 F9 FF 8C 3C F8 C6 70 17 00 4B")
            .put(0xe1, "66 01 00 14 29 03 1E")
            .put(0xf7, "65 5A C0 7E ED 00 75 30");

    private final Wire wire = new Wire(Model.BME280);

    private Wire sample() throws IOException {
        byte[] bytes = new byte[4096];
        try (var port = new I2cPort(chip)) {
            for (int step = 0; step < 2; step++, wire.nowNs += 500_000_000) {
                wire.driver.poll(port, wire.nowNs);
                wire.driver.receive(bytes, port.read(bytes), wire.nowNs);
            }
        }
        return wire;
    }

    @ParameterizedTest
    @CsvSource({
        "65 5A C0 7E ED 00 75 30,25.0825,1006.53258,48.7600",
        "65 5A C0 61 A8 00 75 30,-12.6436,949.16334,47.6475"
    })
    void compensates(String data, double temperatureC, double pressureHpa, double humidityPct) throws IOException {
        chip.put(0xf7, data);
        Weather weather = sample().last(Weather.class);

        assertThat(weather.temperatureC).isCloseTo(temperatureC, within(5e-5));
        assertThat(weather.pressureHpa).isCloseTo(pressureHpa, within(5e-6));
        assertThat(weather.humidityPct).isCloseTo(humidityPct, within(5e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "F7,80 00 00 80 00 00 80 00,was reset",
        "F7,FF FF F0 FF FF F0 FF FF,outside the chip's range",
        "D0,58,BMP280",
        "88,FF FF,calibration"
    })
    void refusesWhatOnlyLooksLikeWeather(String register, String bytes, String why) throws IOException {
        chip.put(Integer.parseInt(register, 16), bytes);

        assertThat(sample().readings).isEmpty();
        assertThat(wire.rejections).singleElement().asString().contains(why);
    }

    @Test
    void oldDataAndAMisreadCalibrationGiveNoReading() throws IOException {
        sample();
        chip.put(0x8e, "7C");
        sample();
        chip.forgetsItsSettings = true;

        assertThat(sample().readings).hasSize(1);
        assertThat(wire.rejections).asString().contains("differs from that read before", "was reset");
    }
}
