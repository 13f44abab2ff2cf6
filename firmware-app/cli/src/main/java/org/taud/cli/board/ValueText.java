package org.taud.cli.board;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.taud.jobs.accept.PublishedTroposphere;
import org.taud.models.vlbi.DelayPolynomials;
import org.taud.service.message.ClockMessage;
import org.taud.service.message.DelayMessage;
import org.taud.service.message.GnssMessage;
import org.taud.service.message.MeteoMessage;
import org.taud.service.message.OscillatorMessage;
import org.taud.service.message.PredictionMessage;
import org.taud.service.message.SlantMessage;
import org.taud.service.message.StabilityMessage;
import org.taud.service.message.TroposphereMessage;
import org.taud.service.message.WithWeather;
import org.taud.service.message.schema.Field.NumberArrayField;
import org.taud.service.message.schema.Payload;

/** Puts the values of each topic into words. An unknown value is shown as a question mark. */
final class ValueText {
    private static final double SHOWN_ELEVATION_DEG = 20;
    private static final int MAX_TAUS = 64;

    private ValueText() {}

    static String pressure(Payload<? extends WithWeather> weather) {
        return format("%.3f", weather.number(WithWeather.PRESSURE_HPA)) + " hPa";
    }

    static String weather(Payload<MeteoMessage> meteo) {
        return pressure(meteo) + ", " + format("%.2f", meteo.number(MeteoMessage.TEMPERATURE_C)) + " °C, "
                + format("%.1f", meteo.number(MeteoMessage.HUMIDITY_PCT)) + " %";
    }

    static String troposphere(Payload<TroposphereMessage> model) {
        return "zenith " + format("%.5f", model.number(TroposphereMessage.ZENITH_M)) + " m, slant at 20° "
                + format("%.5f", PublishedTroposphere.symmetricSlantM(model, SHOWN_ELEVATION_DEG)) + " m ("
                + model.text(TroposphereMessage.MAPPING) + ")";
    }

    static String slant(Payload<SlantMessage> slant) {
        return "at " + format("%.1f", slant.number(SlantMessage.AZIMUTH_DEG)) + "°, "
                + format("%.1f", slant.number(SlantMessage.ELEVATION_DEG)) + "° up: "
                + format("%.5f", slant.number(SlantMessage.SLANT_M)) + " m, two-way "
                + format("%.1f", slant.number(SlantMessage.TWO_WAY_PS)) + " ps";
    }

    /** Describes the table's row for the present second. */
    static String prediction(Payload<PredictionMessage> table, Instant now) {
        long row = table.time(PredictionMessage.START)
                .map(start -> Duration.between(start, now).toSeconds())
                .orElse(-1L);
        double elevationDeg = table.number(PredictionMessage.ELEVATION_DEG, row);
        return table.text(PredictionMessage.TARGET)
                + (elevationDeg < 0
                        ? " is below the horizon"
                        : " at " + format("%.2f", table.number(PredictionMessage.AZIMUTH_DEG, row)) + "°, "
                                + format("%.2f", elevationDeg) + "° up: flight time "
                                + format("%.9f", 1000 * table.number(PredictionMessage.FLIGHT_TIME_S, row)) + " ms");
    }

    static String delay(Payload<DelayMessage> delay, Instant now) {
        double seconds = delay.time(DelayMessage.START)
                .map(start -> Duration.between(start, now).toMillis() / 1e3)
                .orElse(Double.NaN);
        ToDoubleFunction<NumberArrayField<DelayMessage>> polynomial =
                field -> IntStream.rangeClosed(0, DelayPolynomials.ORDER)
                        .mapToDouble(power -> delay.number(field, power) * Math.pow(seconds, power))
                        .sum();
        return delay.text(DelayMessage.TARGET) + " at "
                + format("%.2f", (polynomial.applyAsDouble(DelayMessage.AZIMUTH_DEG) + 360) % 360) + "°, "
                + format("%.2f", polynomial.applyAsDouble(DelayMessage.ELEVATION_DEG)) + "° up: delay "
                + format("%.6f", polynomial.applyAsDouble(DelayMessage.DELAY_US)) + " µs";
    }

    static String gnss(Payload<GnssMessage> gnss) {
        return format("%.6f", gnss.number(GnssMessage.LATITUDE_DEG)) + "° N, "
                + format("%.6f", gnss.number(GnssMessage.LONGITUDE_DEG)) + "° E, "
                + format("%.1f", gnss.number(GnssMessage.HEIGHT_M)) + " m, "
                + format("%.0f", gnss.number(GnssMessage.SATELLITES)) + " satellites";
    }

    static String clock(Payload<ClockMessage> clock) {
        return clock.text(ClockMessage.STATE) + ", offset " + format("%+.1f", clock.number(ClockMessage.OFFSET_NS))
                + " ± " + format("%.1f", clock.number(ClockMessage.UNCERTAINTY_NS)) + " ns, frequency "
                + format("%+.1e", clock.number(ClockMessage.FREQUENCY));
    }

    static String steering(Payload<ClockMessage> clock) {
        return (clock.is(ClockMessage.MODE, ClockMessage.Mode.STEER) ? "steering " : "not steered; needs ")
                + format("%+.2e", clock.number(ClockMessage.STEER)) + ", relativistic rate "
                + format("%+.4e", clock.number(ClockMessage.RELATIVITY_RATE)) + " ("
                + format("%+.3f", clock.number(ClockMessage.RELATIVITY_OFFSET_NS)) + " ns so far)";
    }

    /** Gives the Allan deviation at 1 s and at the longest time so far, or nothing before there is one. */
    static Optional<String> stability(Payload<StabilityMessage> stability) {
        return IntStream.range(0, MAX_TAUS)
                .filter(i -> !Double.isNaN(stability.number(StabilityMessage.TAU_S, i)))
                .boxed()
                .max(Comparator.naturalOrder())
                .map(last -> IntStream.of(0, last)
                        .distinct()
                        .mapToObj(i -> format("%.1e", stability.number(StabilityMessage.OADEV, i)) + " at "
                                + format("%.0f", stability.number(StabilityMessage.TAU_S, i)) + " s")
                        .collect(Collectors.joining(", ", "Allan deviation against the reference ", "")));
    }

    static String oscillator(Payload<OscillatorMessage> oscillator) {
        double holdoverS = oscillator.number(OscillatorMessage.HOLDOVER_S);
        return (oscillator.isTrue(OscillatorMessage.LOCKED) ? "locked" : "not locked")
                + (oscillator.has(OscillatorMessage.TEMPERATURE_C)
                        ? ", " + format("%.1f", oscillator.number(OscillatorMessage.TEMPERATURE_C)) + " °C"
                        : "")
                + (holdoverS > 0 ? ", in holdover for " + format("%.0f", holdoverS) + " s" : "");
    }

    private static String format(String format, double number) {
        return Double.isNaN(number) ? "?" : String.format(Locale.ROOT, format, number);
    }
}
