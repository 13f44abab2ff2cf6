package org.taud.hal.bme280;

/** A copy of a BME280's registers, with the compensation formulas of its data sheet. */
final class Registers {
    static final int CALIBRATION = 0x88;
    static final int CALIBRATION_LENGTH = 26;
    static final int CHIP_ID = 0xd0;
    static final int HUMIDITY_CALIBRATION = 0xe1;
    static final int HUMIDITY_CALIBRATION_LENGTH = 7;
    static final int CTRL_HUM = 0xf2;
    static final int CTRL_MEAS = 0xf4;
    static final int DATA = 0xf7;
    static final int DATA_END = 0xff;

    static final int BME280 = 0x60;

    /** The value of ctrl_meas for one sample of temperature and one of pressure, without the mode bits. */
    static final int SAMPLE_ONCE = 0x24;

    /** The raw temperature and pressure after a reset, or when they are skipped. It decodes to plausible weather. */
    static final int NO_SAMPLE = 0x80000;

    static final int NO_HUMIDITY_SAMPLE = 0x8000;

    final byte[] bytes = new byte[256];

    int u8(int register) {
        return bytes[register] & 0xff;
    }

    int rawPressure() {
        return u8(DATA) << 12 | u8(DATA + 1) << 4 | u8(DATA + 2) >> 4;
    }

    int rawTemperature() {
        return u8(DATA + 3) << 12 | u8(DATA + 4) << 4 | u8(DATA + 5) >> 4;
    }

    int rawHumidity() {
        return u8(DATA + 6) << 8 | u8(DATA + 7);
    }

    /** Whether the calibration is plausible. A bus without a chip reads as all ones or all zeros. */
    boolean hasCalibration() {
        return u16(0x88) % 0xffff != 0 && u16(0x8e) % 0xffff != 0 && s16(0xe1) != 0 && s16(0xe1) != -1;
    }

    double temperatureC(int rawTemperature) {
        return fine(rawTemperature) / 5120;
    }

    double pressureHpa(int rawPressure, int rawTemperature) {
        double u = (int) fine(rawTemperature) / 2.0 - 64_000;
        double offset = (u * u * s16(0x98) / 0x1p15 + 2 * u * s16(0x96)) / 4 + s16(0x94) * 0x1p16;
        double sensitivity = u16(0x8e) * (1 + (s16(0x92) * u * u / 0x1p19 + s16(0x90) * u) / 0x1p34);
        double pa = (0x1p20 - rawPressure - offset / 0x1p12) * 6250 / sensitivity;
        return (pa + (s16(0x9e) * pa * pa / 0x1p31 + s16(0x9c) * pa / 0x1p15 + s16(0x9a)) / 16) / 100;
    }

    double humidityPct(int rawHumidity, int rawTemperature) {
        double w = (int) fine(rawTemperature) - 76_800.0;
        int h4 = bytes[0xe4] * 16 + (u8(0xe5) & 15);
        int h5 = bytes[0xe6] * 16 + (u8(0xe5) >> 4);
        double k = 1 + u8(0xe3) * w / 0x1p26;
        double h =
                (rawHumidity - 64 * h4 - h5 * w / 0x1p14) * s16(0xe1) / 0x1p16 * k * (1 + bytes[0xe7] * w * k / 0x1p26);
        return h * (1 - u8(0xa1) * h / 0x1p19);
    }

    /** The data sheet's t_fine. */
    private double fine(int rawTemperature) {
        double d = rawTemperature / 0x1p17 - u16(0x88) / 0x1p13;
        return 8 * d * s16(0x8a) + d * d * s16(0x8c);
    }

    private int u16(int register) {
        return u8(register) | u8(register + 1) << 8;
    }

    private int s16(int register) {
        return (short) u16(register);
    }
}
