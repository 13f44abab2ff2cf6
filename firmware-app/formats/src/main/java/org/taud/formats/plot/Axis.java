package org.taud.formats.plot;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** Maps values to pixels. The axis begins and ends on round numbers, or on powers of ten if it is logarithmic. */
final class Axis {
    private static final int PREFERRED_TICKS = 6;

    record Tick(double px, String label) {}

    private final boolean isLogarithmic;
    private final BigDecimal step;
    private final long firstTick;
    private final long lastTick;
    private final double fromPx;
    private final double toPx;

    Axis(DoubleStream values, boolean isLogarithmic, double fromPx, double toPx) {
        this.isLogarithmic = isLogarithmic;
        this.fromPx = fromPx;
        this.toPx = toPx;
        DoubleSummaryStatistics range = values.map(this::scaled).summaryStatistics();
        double min = range.getCount() == 0 ? 0 : range.getMin();
        double max = range.getCount() == 0 ? 1 : range.getMax();
        double span = max > min ? max - min : Math.max(Math.abs(max), 1e-3);
        step = isLogarithmic ? BigDecimal.valueOf((long) Math.ceil(span / 12)) : roundStep(span / PREFERRED_TICKS);
        firstTick = (long) Math.floor(min / step.doubleValue());
        lastTick = Math.max(firstTick + 1, (long) Math.ceil(max / step.doubleValue()));
    }

    List<Tick> ticks() {
        return LongStream.rangeClosed(firstTick, lastTick)
                .mapToObj(tick -> new Tick(pxOfTick((double) tick), label(step.multiply(BigDecimal.valueOf(tick)))))
                .toList();
    }

    double px(double value) {
        return pxOfTick(scaled(value) / step.doubleValue());
    }

    private double pxOfTick(double tick) {
        return fromPx + (toPx - fromPx) * (tick - firstTick) / (lastTick - firstTick);
    }

    private double scaled(double value) {
        return isLogarithmic ? Math.log10(value) : value;
    }

    private String label(BigDecimal tick) {
        if (!isLogarithmic) {
            return tick.signum() == 0 ? "0" : tick.toPlainString();
        }
        int power = tick.intValue();
        return power > 4 || power < -2
                ? "1e" + power
                : BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString();
    }

    private static BigDecimal roundStep(double roughStep) {
        int exponent = (int) Math.floor(Math.log10(roughStep));
        double mantissa = roughStep / Math.pow(10, exponent);
        return BigDecimal.valueOf(mantissa < 1.5 ? 1 : mantissa < 3.5 ? 2 : mantissa < 7.5 ? 5 : 10)
                .scaleByPowerOfTen(exponent)
                .stripTrailingZeros();
    }
}
