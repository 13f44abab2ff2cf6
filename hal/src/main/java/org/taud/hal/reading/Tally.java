package org.taud.hal.reading;

/** A sink that only counts, for trying a driver out. */
public final class Tally implements ReadingSink {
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
    public void frameRejected(long offset, String why) {
        rejected++;
    }

    public int readings() {
        return readings;
    }

    /** Whether it got readings, from frames that were mostly sound. */
    public boolean isConvincing() {
        return readings > 0 && accepted >= rejected;
    }
}
