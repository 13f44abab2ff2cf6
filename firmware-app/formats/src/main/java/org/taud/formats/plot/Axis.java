package org.taud.formats.plot;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;

/** A scale from values to pixels that begins and ends on round numbers. */
final class Axis {
    private static final int ABOUT_TICKS = 6;

    private final BigDecimal step;
    private final long firstTick;
    private final long lastTick;
    private final double fromPx;
    private final double toPx;

    Axis(DoubleSummaryStatistics values, double fromPx, double toPx) {
        this.fromPx = fromPx;
        this.toPx = toPx;
        double min = values.getCount() == 0 ? 0 : values.getMin();
        double max = values.getCount() == 0 ? 1 : values.getMax();
        double span = max > min ? max - min : Math.max(Math.abs(max), 1e-3);
        int exponent = (int) Math.floor(Math.log10(span / ABOUT_TICKS));
        double mantissa = span / ABOUT_TICKS / Math.pow(10, exponent);
        step = BigDecimal.valueOf(mantissa < 1.5 ? 1 : mantissa < 3.5 ? 2 : mantissa < 7.5 ? 5 : 10)
                .scaleByPowerOfTen(exponent);
        firstTick = (long) Math.floor(min / step.doubleValue());
        lastTick = Math.max(firstTick + 1, (long) Math.ceil(max / step.doubleValue()));
    }

    List<BigDecimal> ticks() {
        return LongStream.rangeClosed(firstTick, lastTick)
                .mapToObj(tick -> step.multiply(BigDecimal.valueOf(tick)))
                .toList();
    }

    double px(double value) {
        return fromPx + (toPx - fromPx) * (value / step.doubleValue() - firstTick) / (lastTick - firstTick);
    }
}
