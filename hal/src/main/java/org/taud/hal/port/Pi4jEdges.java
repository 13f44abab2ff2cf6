package org.taud.hal.port;

import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.GpioLineEvent;
import java.io.IOException;

/** Reads a pin's edges through Pi4J's gpiod library. Pi4J's listeners are not used, as their events have no time. */
final class Pi4jEdges implements GpioPort.Edges {
    private final GpioLine line;
    private final GpioLineEvent event;

    private Pi4jEdges(GpioLine line, GpioLineEvent event) {
        this.line = line;
        this.event = event;
    }

    static Pi4jEdges open(int pin, boolean fallingEdge) throws IOException {
        if (!BoardInfoHelper.runningOnRaspberryPi()) {
            throw new IOException("GPIO needs a Raspberry Pi; elsewhere use the model linux-pps");
        }
        try {
            GpioDContext chip = GpioDContext.getInstance();
            chip.initialize();
            GpioLine line = chip.getOrOpenLine(pin);
            if (fallingEdge) {
                line.requestFallingEdgeEvents("taud");
            } else {
                line.requestRisingEdgeEvents("taud");
            }
            return new Pi4jEdges(line, chip.openLineEvent());
        } catch (RuntimeException | LinkageError e) {
            throw new IOException(
                    "the pin cannot be had (" + e.getMessage() + "); is it free, and this user in the group gpio?", e);
        }
    }

    @Override
    public boolean await(long timeoutNs) {
        if (!line.eventWait(timeoutNs)) {
            return false;
        }
        line.eventRead(event);
        return true;
    }

    @Override
    public long stampNs() {
        return event.getTimeNs();
    }

    @Override
    public void close() {
        GpioDContext.getInstance().closeLineEvent(event);
        GpioDContext.getInstance().closeLine(line);
    }
}
