package org.taud.service.journal;

import java.util.function.Consumer;
import org.taud.models.clock.ClockState;

/** Picks the readings that the loop used in lock out of {@link JournalTable#CLOCK}, on a steady time scale. */
public final class ClockReadings implements Consumer<JournalRow> {
    /**
     * One reading.
     *
     * @param unixS whole seconds on from the first reading after a break, so that it has none of the arrivals' jitter
     * @param phaseS the clock minus the reference
     * @param unsteeredS what that would have been without the steering
     * @param followsBreak taud has restarted or acquired the clock anew, so the phase may have jumped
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
            // A reading is modulo one second.
            lastPhaseS = followsBreak ? readingS : readingS - Math.rint(readingS - lastPhaseS);
            lastSecond = second;
            listener.accept(new Reading(epochS + second, lastPhaseS, lastPhaseS - steeredS, followsBreak));
        }
    }
}
