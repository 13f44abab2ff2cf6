package org.taud.hal.pps;

import org.jspecify.annotations.Nullable;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Fields;
import org.taud.hal.driver.LineDriver;
import org.taud.hal.reading.Edge;

/** Reads PPS time stamps of the form {@code 1700000000.000012345#17}. A new sequence number means a new pulse. */
public final class PpsDriver extends LineDriver {
    private static final int DECIMALS = 9;

    private final Fields fields = new Fields();
    private final Edge edge = new Edge();
    private boolean seenOne;

    public PpsDriver(DriverSetup setup) {
        super(setup.sink());
    }

    @Override
    protected @Nullable String decode(byte[] line, int length) {
        fields.split(line, 0, length, '#');
        int point = fields.length(0) - DECIMALS - 1;
        long unixS = fields.digits(0, 0, point);
        long nanos = fields.digits(0, point + 1, fields.length(0));
        long sequence = fields.integer(1);
        if (fields.count() != 2
                || fields.at(0, point) != '.'
                || point > 11
                || unixS < 0
                || nanos < 0
                || sequence == Fields.BAD) {
            return "not a pulse's stamp";
        }
        boolean noPulseYet = unixS == 0 && nanos == 0;
        if (!noPulseYet && !(seenOne && edge.sequence == (int) sequence)) {
            seenOne = true;
            edge.unixS = unixS;
            edge.nanos = (int) nanos;
            edge.sequence = (int) sequence;
            report(edge);
        }
        return null;
    }
}
