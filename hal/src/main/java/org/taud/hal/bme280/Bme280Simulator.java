package org.taud.hal.bme280;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.taud.hal.port.I2cPort;
import org.taud.hal.simulation.Fault;
import org.taud.hal.simulation.MeteoSimulator;
import org.taud.hal.simulation.World;

/** Simulates the registers of a BME280, using the text protocol of {@link I2cPort}. */
public final class Bme280Simulator extends MeteoSimulator {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final Pattern COMMAND = Pattern.compile("(read|write) (\\p{XDigit}{2}) (\\p{XDigit}{2})");

    private final Registers chip = new Registers();
    private boolean losesNextSample;

    public Bme280Simulator(World world) {
        super(world);
        put(Registers.CALIBRATION, "2E 6E 0A 68 32 00 9B 91 2C D6 D0 0B 54 1C 9C FF F9 FF AC 26 0A D8 BD 10 00 4B");
        put(Registers.HUMIDITY_CALIBRATION, "6A 01 00 13 2B 03 1E");
        chip.bytes[Registers.CHIP_ID] = Registers.BME280;
        powerOn();
    }

    @Override
    protected String reply(String command) {
        Matcher parts = COMMAND.matcher(command);
        if (!parts.matches()) {
            return "";
        }
        int register = HexFormat.fromHexDigits(parts.group(2));
        int value = HexFormat.fromHexDigits(parts.group(3));
        if (parts.group(1).equals("read")) {
            return parts.group(2) + ": "
                    + HEX.formatHex(chip.bytes, register, Math.min(chip.bytes.length, register + value)) + "\n";
        }
        if (register == Registers.CTRL_HUM) {
            chip.bytes[register] = (byte) value;
        } else if (register == Registers.CTRL_MEAS && (value & 3) != 0) {
            chip.bytes[register] = (byte) (value & ~3); // the chip returns to sleep mode
            sample();
        }
        return "";
    }

    /** The reset happens between the start of a sample and its reading, which is the worst moment. */
    @Override
    protected String restart() {
        losesNextSample = true;
        return "";
    }

    private void powerOn() {
        put(Registers.CTRL_HUM, "00 00 00 00 00 80 00 00 80 00 00 80 00");
    }

    private void sample() {
        int temperature = solve(raw -> chip.temperatureC(raw) - world.temperatureC(), 1 << 20);
        double pressureHpa = pressureHpa();
        int pressure = solve(raw -> pressureHpa - chip.pressureHpa(raw, temperature), 1 << 20);
        int humidity = has(Fault.DEAD_PROBE)
                ? 0xffff
                : solve(raw -> chip.humidityPct(raw, temperature) - world.humidityPct(), 1 << 16);
        ByteBuffer.wrap(chip.bytes)
                .putLong(Registers.DATA, (long) pressure << 44 | (long) temperature << 20 | humidity);
        if (losesNextSample) {
            losesNextSample = false;
            powerOn();
        }
    }

    /** Finds by bisection the highest raw value at which an increasing function is negative. */
    private static int solve(IntToDoubleFunction error, int range) {
        int raw = 0;
        for (int bit = range / 2; bit > 0; bit /= 2) {
            raw += error.applyAsDouble(raw + bit) < 0 ? bit : 0;
        }
        return raw;
    }

    private void put(int register, String hex) {
        ByteBuffer.wrap(chip.bytes).put(register, HEX.parseHex(hex));
    }
}
