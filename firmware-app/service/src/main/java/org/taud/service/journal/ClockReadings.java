package org.taud.service.journal;

import java.util.function.Consumer;
import org.taud.models.clock.ClockState;

/**
 * Selects from {@link JournalTable#CLOCK} the readings that the loop used while locked, and puts them on a uniform time
 * scale.
 */
public final class ClockReadings implements Consumer<JournalRow> {
    /**
     * One reading.
     *
     * @param unixS the time, in whole seconds from the first reading after a break, so that it has no arrival jitter
     * @param phaseS the clock minus the reference
     * @param unsteeredS the phase that the clock would have had without steering
     * @param followsBreak whether taud has restarted or has acquired the clock again, so that the phase may have jumped
     */
    public record Reading(double unixS, double phaseS, double unsteeredS, boolean followsBreak) {}

    private final Consumer<Reading> listener;
    private double lastSecond = Double.NaN;
    private double lastPhaseS;
    private double epochS;

    public ClockReadings(Consumer<Reading> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(JournalRow row) {
        if (row.word("state").equals(ClockState.ACQUIRING.toString())) {
            lastSecond = Double.NaN;
        } else if (row.word("used").equals("true")) {
            double second = row.number("second");
            double readingS = row.number("reading_ns") * 1e-9;
            double steeredS = row.number("steered_ns") * 1e-9;
            boolean followsBreak = !(second > lastSecond);
            epochS = followsBreak ? row.unixMs() / 1000.0 - second : epochS;
            // A reading is known only modulo one second, so the phase is unwrapped.
            lastPhaseS = followsBreak ? readingS : readingS - Math.rint(readingS - lastPhaseS);
            lastSecond = second;
            listener.accept(new Reading(epochS + second, lastPhaseS, lastPhaseS - steeredS, followsBreak));
        }
    }
}
