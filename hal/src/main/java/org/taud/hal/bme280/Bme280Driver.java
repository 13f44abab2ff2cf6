package org.taud.hal.bme280;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.MeteoDriver;
import org.taud.hal.driver.Poller;
import org.taud.hal.port.I2cPort;
import org.taud.hal.port.Port;

/**
 * Reads a BME280 one sample at a time (forced mode), so that the chip does not warm itself. The driver uses the text
 * protocol of {@link I2cPort}. It writes only registers that are reset at power-off.
 */
public final class Bme280Driver extends MeteoDriver {
    /** Starts a sample. The calibration is read each time, because the chip may have been replaced or a bit misread. */
    private static final byte[] START =
            "read D0 01\nread 88 1A\nread E1 07\nwrite F2 01\nwrite F5 00\nwrite F4 25\n".getBytes(US_ASCII);

    /** Reads the settings and the data in one burst, so that they belong to the same sample. */
    private static final byte[] FETCH = "read F2 0D\n".getBytes(US_ASCII);

    /** A sample takes up to 9.3 ms. */
    private static final long SAMPLE_NS = 20_000_000;

    private static final long REPLY_TIMEOUT_NS = 1_000_000_000;
    private static final double MIN_TEMPERATURE_C = -40;
    private static final double MAX_TEMPERATURE_C = 85;

    private final Poller poller;
    private final Fields fields = new Fields();
    private final Registers chip = new Registers();
    private final boolean[] isKnown = new boolean[chip.bytes.length];
    private boolean calibrationChanged;
    private boolean isSampling;
    private long startedNs;

    public Bme280Driver(DriverSetup setup) {
        super(setup.sink());
        poller = new Poller(setup.intervalNs(), REPLY_TIMEOUT_NS);
    }

    @Override
    public void poll(Port port, long nowNs) throws IOException {
        if (isSampling && nowNs - startedNs >= SAMPLE_NS) {
            isSampling = false;
            port.write(FETCH);
        } else if (!isSampling && poller.isDue(nowNs)) {
            isSampling = true;
            startedNs = nowNs;
            port.write(START);
        }
    }

    @Override
    protected boolean detectsTruncation() {
        return true;
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        fields.split(line, 0, length, ' ');
        int first = (int) fields.hex(0, 0, 2);
        int end = first + fields.count() - 1;
        if (!areRegisters() || end > isKnown.length) {
            return "not a line of registers, such as F7: 65 5A";
        }
        for (int register = first; register < end; register++) {
            byte value = (byte) fields.hex(1 + register - first, 0, 2);
            calibrationChanged |= isKnown[register] && register < Registers.CTRL_HUM && chip.bytes[register] != value;
            chip.bytes[register] = value;
            isKnown[register] = true;
        }
        if (first > Registers.DATA || end < Registers.DATA_END) {
            return null;
        }
        poller.answered();
        String fault = chipFault();
        calibrationChanged = false;
        return fault != null ? fault : measure(first <= Registers.CTRL_HUM);
    }

    private boolean areRegisters() {
        boolean valid = fields.length(0) == 3 && fields.hex(0, 0, 2) >= 0 && fields.at(0, 2) == ':';
        for (int field = 1; field < fields.count(); field++) {
            valid &= fields.length(field) == 2 && fields.hex(field, 0, 2) >= 0;
        }
        return valid;
    }

    private @Nullable String chipFault() {
        if (isKnown[Registers.CHIP_ID] && chip.u8(Registers.CHIP_ID) != Registers.BME280) {
            return "the chip's id is not a BME280's; a BMP280 looks the same";
        }
        if (!hasRead(Registers.CALIBRATION, Registers.CALIBRATION_LENGTH)
                || !hasRead(Registers.HUMIDITY_CALIBRATION, Registers.HUMIDITY_CALIBRATION_LENGTH)
                || !chip.hasCalibration()) {
            return "the chip's calibration has not been read";
        }
        return calibrationChanged ? "the chip's calibration differs from that read before" : null;
    }

    /**
     * Converts and reports the sample. One raw value can equal the reset value by chance. If the settings were read
     * with the data, they show whether the chip was really reset.
     */
    private @Nullable String measure(boolean hasSettings) {
        boolean noPressure = chip.rawPressure() == Registers.NO_SAMPLE;
        boolean noTemperature = chip.rawTemperature() == Registers.NO_SAMPLE;
        boolean wasReset = hasSettings
                ? chip.u8(Registers.CTRL_MEAS) != Registers.SAMPLE_ONCE || (noPressure && noTemperature)
                : noPressure || noTemperature;
        if (wasReset) {
            return "the chip was reset, or has not finished its sample";
        }
        double temperatureC = chip.temperatureC(chip.rawTemperature());
        if (temperatureC < MIN_TEMPERATURE_C || temperatureC > MAX_TEMPERATURE_C) {
            return "the temperature is outside the chip's range, so the pressure is not to be trusted";
        }
        boolean hasHumidity = hasSettings
                ? (chip.u8(Registers.CTRL_HUM) & 7) != 0
                : chip.rawHumidity() != Registers.NO_HUMIDITY_SAMPLE;
        return report(
                chip.pressureHpa(chip.rawPressure(), chip.rawTemperature()),
                temperatureC,
                hasHumidity ? chip.humidityPct(chip.rawHumidity(), chip.rawTemperature()) : Double.NaN);
    }

    private boolean hasRead(int first, int length) {
        boolean known = true;
        for (int register = first; register < first + length; register++) {
            known &= isKnown[register];
        }
        return known;
    }
}
