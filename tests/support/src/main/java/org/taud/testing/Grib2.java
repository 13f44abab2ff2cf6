package org.taud.testing;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Writes GRIB2 as the NOMADS filter does: a message for each field, on a grid of latitudes and longitudes, with simple
 * packing. The numbers of sections, templates and codes are those of the WMO's Manual on Codes, FM 92.
 */
public final class Grib2 {
    /** The rows run from the first latitude to the last, which may be northwards or southwards. */
    public record Grid(
            double firstLatitudeDeg, double lastLatitudeDeg, double westDeg, double eastDeg, double stepDeg) {
        public int rows() {
            return (int) Math.round(Math.abs(lastLatitudeDeg - firstLatitudeDeg) / stepDeg) + 1;
        }

        public int columns() {
            return (int) Math.round((eastDeg - westDeg) / stepDeg) + 1;
        }

        public double latitudeDeg(int row) {
            return firstLatitudeDeg + row * Math.copySign(stepDeg, lastLatitudeDeg - firstLatitudeDeg);
        }

        public double longitudeDeg(int column) {
            return westDeg + column * stepDeg;
        }

        /** The values at the nodes, row by row. */
        public DoubleStream sample(DoubleBinaryOperator valueAt) {
            int columns = columns();
            return IntStream.range(0, rows() * columns)
                    .mapToDouble(
                            node -> valueAt.applyAsDouble(latitudeDeg(node / columns), longitudeDeg(node % columns)));
        }
    }

    /** From code table 4.2. Each is written with two decimals, in m, K, per cent or m/s. */
    public enum Parameter {
        HEIGHT(3, 5),
        TEMPERATURE(0, 0),
        HUMIDITY(1, 1),
        WIND(2, 2);

        private final int category;
        private final int number;

        Parameter(int category, int number) {
            this.category = category;
            this.number = number;
        }
    }

    /** One parameter on one pressure level, as a function of latitude and longitude. NaN is a missing value. */
    public record Field(Parameter parameter, double pressureHpa, DoubleBinaryOperator valueAt) {}

    private static final int MISSING = 255;

    private Grib2() {}

    public static byte[] write(Grid grid, Instant run, Duration step, List<Field> fields) {
        var file = new Bits();
        for (Field field : fields) {
            Bits body = new Bits()
                    .section(1, identification(run))
                    .section(3, gridDefinition(grid))
                    .section(4, productDefinition(field, step));
            addValues(body, grid.sample(field.valueAt).toArray());
            file.text("GRIB")
                    .put(3, 0)
                    .put(1, 2)
                    .put(8, 16 + body.size() + 4)
                    .append(body)
                    .text("7777");
        }
        return file.toBytes();
    }

    private static Bits identification(Instant run) {
        OffsetDateTime start = run.atOffset(ZoneOffset.UTC);
        return new Bits()
                .put(2, 0xffff, 0) // No centre has issued it.
                .put(1, 2, 0, 1) // The tables' versions; the time is the start of the forecast.
                .put(2, start.getYear())
                .put(1, start.getMonthValue(), start.getDayOfMonth(), start.getHour(), start.getMinute(), 0)
                .put(1, 1, 1); // It is a test product and a forecast.
    }

    /** Template 3.0. */
    private static Bits gridDefinition(Grid grid) {
        return new Bits()
                .put(1, 0)
                .put(4, (long) grid.rows() * grid.columns(), 0)
                .put(1, 6) // The Earth is a sphere of the standard radius, so no size follows.
                .put(5, 0, 0, 0)
                .put(4, grid.columns(), grid.rows(), 0, 0)
                .put(4, microdegrees(grid.firstLatitudeDeg), microdegrees(grid.westDeg))
                .put(1, 0x30) // Both steps are given.
                .put(4, microdegrees(grid.lastLatitudeDeg), microdegrees(grid.eastDeg))
                .put(4, microdegrees(grid.stepDeg), microdegrees(grid.stepDeg))
                .put(1, grid.lastLatitudeDeg > grid.firstLatitudeDeg ? 0x40 : 0);
    }

    /** Template 4.0. */
    private static Bits productDefinition(Field field, Duration step) {
        boolean isInHours = step.toMinutesPart() == 0;
        return new Bits()
                .put(2, 0, 0)
                .put(1, field.parameter.category, field.parameter.number, 2, 0, 0, 0, 0, 0, isInHours ? 1 : 0)
                .put(4, isInHours ? step.toHours() : step.toMinutes())
                .put(1, 100, 0) // The level is a pressure, in Pa.
                .put(4, Math.round(100 * field.pressureHpa))
                .put(1, MISSING, 0)
                .put(4, 0);
    }

    /** Sections 5 to 7, with template 5.0. A constant field takes no bits. */
    private static void addValues(Bits message, double[] values) {
        long[] hundredths = DoubleStream.of(values)
                .filter(Double::isFinite)
                .mapToLong(value -> Math.round(100 * value))
                .toArray();
        long reference = Arrays.stream(hundredths).min().orElseThrow();
        int width = Long.SIZE
                - Long.numberOfLeadingZeros(Arrays.stream(hundredths).max().orElseThrow() - reference);
        var bitmap = new Bits().put(1, hundredths.length == values.length ? MISSING : 0);
        if (hundredths.length < values.length) {
            DoubleStream.of(values).forEach(value -> bitmap.bits(1, Double.isFinite(value) ? 1 : 0));
        }
        var data = new Bits();
        Arrays.stream(hundredths).forEach(value -> data.bits(width, value - reference));
        Bits packing = new Bits()
                .put(4, hundredths.length)
                .put(2, 0)
                .put(4, Float.floatToIntBits(reference))
                .put(2, 0, 2) // The binary and the decimal scale factor.
                .put(1, width, 0);
        message.section(5, packing).section(6, bitmap).section(7, data);
    }

    /** GRIB writes a negative number as a sign bit and a magnitude. */
    private static long microdegrees(double deg) {
        return Math.round(1e6 * Math.abs(deg)) | (deg < 0 ? 1L << 31 : 0);
    }

    /** Collects big-endian numbers of any width. */
    private static final class Bits {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        private long pending;
        private int pendingBits;

        void bits(int width, long value) {
            pending = pending << width | value;
            pendingBits += width;
            while (pendingBits >= 8) {
                pendingBits -= 8;
                bytes.write((int) (pending >>> pendingBits));
            }
        }

        /** Adds each value in that many octets. */
        Bits put(int octets, long... values) {
            for (long value : values) {
                for (int octet = octets - 1; octet >= 0; octet--) {
                    bytes.write((int) (value >>> 8 * octet));
                }
            }
            return this;
        }

        Bits text(String text) {
            bytes.writeBytes(text.getBytes(US_ASCII));
            return this;
        }

        Bits append(Bits other) {
            bytes.writeBytes(other.toBytes());
            return this;
        }

        Bits section(int number, Bits body) {
            return put(4, 5 + body.size()).put(1, number).append(body);
        }

        int size() {
            return bytes.size() + (pendingBits + 7) / 8;
        }

        byte[] toBytes() {
            bits((8 - pendingBits) % 8, 0);
            return bytes.toByteArray();
        }
    }
}
