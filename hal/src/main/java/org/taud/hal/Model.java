package org.taud.hal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.gnss.GnssDriver;
import org.taud.hal.gnss.GnssSimulator;
import org.taud.hal.paroscientific.MetDriver;
import org.taud.hal.paroscientific.MetSimulator;
import org.taud.hal.port.LineSettings;
import org.taud.hal.port.PortAddress;
import org.taud.hal.pps.PpsDriver;
import org.taud.hal.pps.PpsSimulator;
import org.taud.hal.prs10.Prs10Driver;
import org.taud.hal.prs10.Prs10Simulator;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;
import org.taud.hal.ticc.TiccDriver;
import org.taud.hal.ticc.TiccSimulator;

/** The instruments that taud speaks to. A new one is a package and a line here. */
@SuppressWarnings("ImmutableEnumChecker") // the factories hold no state
public enum Model {
    PAROSCIENTIFIC_MET(Role.METEO, 9600, MetDriver::new, MetSimulator::new),
    GNSS(Role.RECEIVER, 9600, GnssDriver::new, GnssSimulator::new),
    LINUX_PPS(Role.PULSE_INPUT, 0, PpsDriver::new, world -> new PpsSimulator()),
    GPIO_PULSE(Role.PULSE_INPUT, 0, PpsDriver::new, world -> new PpsSimulator()),
    TICC(Role.COUNTER, 115_200, TiccDriver::new, TiccSimulator::new),
    PRS10(Role.OSCILLATOR, 9600, Prs10Driver::new, Prs10Simulator::new);

    private final Role role;
    private final LineSettings line;
    private final Function<DriverSetup, Driver> driver;
    private final Function<World, Simulator> simulator;

    Model(Role role, int baud, Function<DriverSetup, Driver> driver, Function<World, Simulator> simulator) {
        this.role = role;
        line = new LineSettings(baud, "8N1");
        this.driver = driver;
        this.simulator = simulator;
    }

    public Role role() {
        return role;
    }

    /** As it leaves the factory. */
    public LineSettings line() {
        return line;
    }

    public Driver driver(DriverSetup setup) {
        return driver.apply(setup);
    }

    public Simulator simulator(World world) {
        return simulator.apply(world);
    }

    /** Reads a port's name as this model needs it. Throws {@link IllegalArgumentException} with what was expected. */
    public PortAddress port(String text, Path folder, boolean fallingEdge) {
        return switch (this) {
            case LINUX_PPS -> PortAddress.kernelPulse(text, folder, fallingEdge);
            case GPIO_PULSE -> PortAddress.gpioPulse(text, folder, fallingEdge);
            default -> PortAddress.stream(text, folder);
        };
    }

    /** The name that users write. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
