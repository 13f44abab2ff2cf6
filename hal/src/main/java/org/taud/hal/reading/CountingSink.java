package org.taud.hal.reading;

/** A sink that only counts frames and readings, for probing whether a driver fits an instrument. */
public final class CountingSink implements ReadingSink {
    private int readings;
    private int accepted;
    private int rejected;

    @Override
    public void accept(Reading reading) {
        readings++;
    }

    @Override
    public void frameAccepted() {
        accepted++;
    }

    @Override
    public void frameRejected(long offset, String reason) {
        rejected++;
    }

    public int readings() {
        return readings;
    }

    /** Whether there were readings, and at least half of the frames were valid. */
    public boolean hasValidReadings() {
        return readings > 0 && accepted >= rejected;
    }
}
