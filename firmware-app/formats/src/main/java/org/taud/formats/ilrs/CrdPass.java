package org.taud.formats.ilrs;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.TimeSeries;
import org.taud.formats.Words;
import org.taud.models.Quantity;
import org.taud.models.time.Utc;
import org.taud.models.troposphere.Air;

/** One pass of a CRD, from H4 to H8, without its ranges. Times in its series are seconds since {@link #start}. */
public final class CrdPass {
    /** A range record, 10 or 11. */
    public record Range(Utc epoch, Utc firing, double flightTimeS, String configuration, boolean isNoise) {}

    private static final int TWO_WAY = 2;

    /** Weather records closer than this are dropped. Full-rate files may repeat the weather with every shot. */
    private static final double MIN_WEATHER_STEP_S = 0.05;

    private final int version;
    private final String station;
    private final String occupation;
    private final String target;
    private final int ilrsId;
    private final Line h4;
    private final Utc start;
    private final double middleS;
    private final boolean troposphereApplied;
    private final boolean centreOfMassApplied;
    private final Map<String, Double> wavelengthsNm;
    private final TimeSeries.Builder weather = new TimeSeries.Builder();

    private @Nullable String unusable;
    private @Nullable String badWeather;
    private boolean hasSupplements;
    private long ranges;
    private double firstS = Double.POSITIVE_INFINITY;
    private double lastS = Double.NEGATIVE_INFINITY;

    CrdPass(int version, Line h2, Line h3, Line h4, Map<String, Double> wavelengthsNm) {
        this.version = version;
        this.h4 = h4;
        this.wavelengthsNm = wavelengthsNm;
        station = String.format(Locale.ROOT, "%04d", h2.integer(2, "the station's number", 0, 9999));
        occupation = String.format(Locale.ROOT, "%s%02.0f%02.0f", station, h2.numberOrNaN(3), h2.numberOrNaN(4));
        target = Words.printable(h3.field(1, "the target's name"));
        ilrsId = h3.integer(2, "the ILRS number", -1, 99_999_999);
        start = time(h4, 2, "the start");
        boolean hasEnd = h4.numberOrNaN(8) > 0;
        middleS = hasEnd ? Math.max(0, time(h4, 8, "the end").secondsSince(start)) / 2 : 0;
        troposphereApplied = h4.integer(15, "the troposphere flag", 0, 1) == 1;
        centreOfMassApplied = h4.integer(16, "the centre of mass flag", 0, 1) == 1;
        if (h4.integer(18, "the system delay flag", 0, 1) == 0) {
            unusable = "the station's system delay has not been taken off its ranges";
        }
        if (h4.integer(20, "the range type", 0, 4) != TWO_WAY) {
            unusable = "its ranges are not two-way";
        }
    }

    public int version() {
        return version;
    }

    /** The four-digit pad identifier of the station. */
    public String station() {
        return station;
    }

    /** The ILRS's eight-digit occupation code: the pad, the system number and the occupancy sequence number. */
    public String occupation() {
        return occupation;
    }

    public String target() {
        return target;
    }

    public boolean isOf(Cpf.Header prediction) {
        return ilrsId > 0 ? ilrsId == prediction.ilrsId() : Cpf.key(target).equals(Cpf.key(prediction.target()));
    }

    public Utc start() {
        return start;
    }

    public long ranges() {
        return ranges;
    }

    /** The earliest epoch of a record 10, 11 or 12. */
    public Utc first() {
        return start.plusNanos(Math.round(firstS * 1e9));
    }

    public Utc last() {
        return start.plusNanos(Math.round(lastS * 1e9));
    }

    public boolean troposphereApplied() {
        return troposphereApplied;
    }

    public boolean centreOfMassApplied() {
        return centreOfMassApplied;
    }

    /** Whether the pass has range supplement records (12). */
    public boolean hasSupplements() {
        return hasSupplements;
    }

    /** The reason why its ranges cannot be compared with a prediction, if there is one. */
    public Optional<String> unusable() {
        return Optional.ofNullable(unusable);
    }

    /** The meteorological records (20), with columns of pressure in hPa, temperature in °C and humidity in per cent. */
    public Optional<TimeSeries> weather() {
        return weather.build();
    }

    /** The fault of the first record 20 that was rejected, if any was. */
    public Optional<String> badWeather() {
        return Optional.ofNullable(badWeather);
    }

    /** Prefixes the message with the file, the line, and the station, target and time of the pass. */
    public String withLocation(String message) {
        return h4.withLocation(station + " to " + target + " at " + start + ": " + message);
    }

    public static boolean isRange(Line line) {
        return line.type().equals("10") || line.type().equals("11");
    }

    public Range range(Line line) {
        Utc epoch = epoch(line);
        double flightTimeS = line.number(2, "the flight time");
        // Epoch events 0, 1 and 2 mean that the epoch is the receive time, the bounce time or the transmit time.
        int event = line.integer(4, "the epoch event", 0, unusable == null ? 2 : 6);
        if (unusable == null && (flightTimeS <= 0 || flightTimeS > 10)) {
            throw line.error(Words.outOfRange("the flight time", flightTimeS, 0, 10));
        }
        Utc firing = unusable == null ? epoch.plusNanos(Math.round(flightTimeS * (event - 2) / 2 * 1e9)) : epoch;
        boolean isNoise = line.type().equals("10") && line.numberOrNaN(5) == 1;
        return new Range(epoch, firing, flightTimeS, line.field(3, "the configuration's name"), isNoise);
    }

    /** The wavelength in air, from the record C0 of a configuration that this line names. */
    public double wavelengthNm(String configuration, Line line) {
        Double wavelengthNm = wavelengthsNm.get(configuration);
        if (wavelengthNm == null) {
            throw line.error("no record C0 gives the wavelength of the configuration " + Words.quote(configuration));
        }
        if (!Quantity.WAVELENGTH_NM.allows(wavelengthNm)) {
            throw line.error(Words.outOfRange("the wavelength in C0", wavelengthNm, Quantity.WAVELENGTH_NM));
        }
        return wavelengthNm;
    }

    /**
     * The time of a record. The record gives only the second of the day, so the day is chosen that puts it nearest to
     * the middle of the pass.
     */
    public Utc epoch(Line line) {
        double second = line.number(1, "the second of the day", 0, 2 * Utc.S_PER_DAY);
        long days = Math.round((start.secondOfDay() + middleS - second) / Utc.S_PER_DAY);
        return Utc.of(start.mjd() + (int) days, second);
    }

    Line h4() {
        return h4;
    }

    void readRecord(Line line) {
        switch (line.type()) {
            case "20" -> readWeather(line);

            case "12" -> {
                line.field(3, "the troposphere correction");
                hasSupplements = true;
                include(epoch(line));
            }
            default -> {
                ranges++;
                include(range(line).epoch());
            }
        }
    }

    private void include(Utc epoch) {
        firstS = Math.min(firstS, epoch.secondsSince(start));
        lastS = Math.max(lastS, epoch.secondsSince(start));
    }

    /** A bad weather record does not make the file invalid, because {@code slr annotate} exists to replace it. */
    private void readWeather(Line line) {
        try {
            double timeS = epoch(line).secondsSince(start);
            double pressureHpa = line.number(2, "the pressure", Quantity.PRESSURE_HPA);
            double kelvin = line.number(3, "the temperature in kelvin", 184, 343);
            double humidityPct = line.number(4, "the humidity", Quantity.HUMIDITY_PCT);
            if (!weather.hasRowWithin(MIN_WEATHER_STEP_S, timeS)) {
                weather.put(timeS, pressureHpa, kelvin - Air.ZERO_CELSIUS_K, humidityPct);
            }
        } catch (BadInputException e) {
            badWeather = Objects.requireNonNullElse(badWeather, String.valueOf(e.getMessage()));
        }
    }

    private static Utc time(Line line, int index, String name) {
        return Utc.of(
                line.date(index, name).mjd(),
                3600.0 * line.integer(index + 3, name + "'s hour", 0, 24)
                        + 60 * line.integer(index + 4, name + "'s minute", 0, 59)
                        + line.number(index + 5, name + "'s second", 0, 61));
    }
}
