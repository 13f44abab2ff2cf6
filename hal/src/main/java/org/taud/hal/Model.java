package org.taud.hal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.taud.hal.bme280.Bme280Driver;
import org.taud.hal.bme280.Bme280Simulator;
import org.taud.hal.csac.CsacDriver;
import org.taud.hal.csac.CsacSimulator;
import org.taud.hal.driver.Driver;
import org.taud.hal.driver.DriverSetup;
import org.taud.hal.driver.Options;
import org.taud.hal.gnss.GnssDriver;
import org.taud.hal.gnss.GnssSimulator;
import org.taud.hal.hp5313x.HpCounterDriver;
import org.taud.hal.hp5313x.HpCounterSimulator;
import org.taud.hal.nmea.NmeaMeteoDriver;
import org.taud.hal.nmea.NmeaMeteoSimulator;
import org.taud.hal.paroscientific.BarometerDriver;
import org.taud.hal.paroscientific.BarometerSimulator;
import org.taud.hal.paroscientific.MetDriver;
import org.taud.hal.paroscientific.MetSimulator;
import org.taud.hal.port.LineSettings;
import org.taud.hal.port.PortAddress;
import org.taud.hal.pps.PpsDriver;
import org.taud.hal.pps.PpsSimulator;
import org.taud.hal.prs10.Prs10Driver;
import org.taud.hal.prs10.Prs10Simulator;
import org.taud.hal.reading.CountingSink;
import org.taud.hal.scpi.GpsdoDriver;
import org.taud.hal.scpi.GpsdoSimulator;
import org.taud.hal.simulation.Simulator;
import org.taud.hal.simulation.World;
import org.taud.hal.sr620.Sr620Driver;
import org.taud.hal.sr620.Sr620Simulator;
import org.taud.hal.ticc.TiccDriver;
import org.taud.hal.ticc.TiccSimulator;
import org.taud.hal.vaisala.PtuDriver;
import org.taud.hal.vaisala.PtuSimulator;
import org.taud.hal.vaisala.WxtDriver;
import org.taud.hal.vaisala.WxtSimulator;

/** The supported instrument models. To add one, write a package with its driver and simulator, and list it here. */
@SuppressWarnings("ImmutableEnumChecker") // the factories hold no state
public enum Model {
    PAROSCIENTIFIC_MET(Role.METEO, 9600, MetDriver::new, MetSimulator::new),
    PAROSCIENTIFIC_BAROMETER(Role.METEO, 9600, BarometerDriver::new, BarometerSimulator::new),
    VAISALA_PTU(Role.METEO, 4800, "7E1", PtuDriver::new, PtuSimulator::new),
    VAISALA_WXT(Role.METEO, 19_200, WxtDriver::new, WxtSimulator::new),
    NMEA_METEO(Role.METEO, 4800, NmeaMeteoDriver::new, NmeaMeteoSimulator::new),
    BME280(Role.METEO, 0, Bme280Driver::new, Bme280Simulator::new),
    GNSS(Role.RECEIVER, 9600, GnssDriver::new, GnssSimulator::new),
    LINUX_PPS(Role.PULSE_INPUT, 0, PpsDriver::new, world -> new PpsSimulator()),
    GPIO_PULSE(Role.PULSE_INPUT, 0, PpsDriver::new, world -> new PpsSimulator()),
    TICC(Role.COUNTER, 115_200, TiccDriver::new, TiccSimulator::new),
    HP_5313X(Role.COUNTER, 9600, HpCounterDriver::new, HpCounterSimulator::new),
    SR620(Role.COUNTER, 9600, "8N2", Sr620Driver::new, Sr620Simulator::new),
    PRS10(Role.OSCILLATOR, 9600, Prs10Driver::new, Prs10Simulator::new),
    CSAC(Role.OSCILLATOR, 57_600, CsacDriver::new, CsacSimulator::new),
    SCPI_GPSDO(Role.DISCIPLINED_OSCILLATOR, 9600, GpsdoDriver::new, GpsdoSimulator::new);

    private final Role role;
    private final LineSettings line;
    private final Function<DriverSetup, Driver> driver;
    private final Function<World, Simulator> simulator;

    Model(Role role, int baud, Function<DriverSetup, Driver> driver, Function<World, Simulator> simulator) {
        this(role, baud, "8N1", driver, simulator);
    }

    Model(
            Role role,
            int baud,
            String framing,
            Function<DriverSetup, Driver> driver,
            Function<World, Simulator> simulator) {
        this.role = role;
        line = new LineSettings(baud, framing);
        this.driver = driver;
        this.simulator = simulator;
    }

    public Role role() {
        return role;
    }

    /** The factory settings of the serial line. The baud rate is 0 if the model has no serial line. */
    public LineSettings line() {
        return line;
    }

    public Driver driver(DriverSetup setup) {
        return driver.apply(setup);
    }

    /**
     * Checks the options, and returns the keys of all options that this model supports.
     *
     * @throws Options.BadValueException if the driver cannot use a value
     */
    public List<String> check(Options options) {
        driver(new DriverSetup(new CountingSink(), 0, null, options));
        return options.askedKeys();
    }

    public Simulator simulator(World world) {
        return simulator.apply(world);
    }

    /**
     * Parses a port name in a form that this model supports.
     *
     * @throws IllegalArgumentException with a message that says what was expected
     */
    public PortAddress port(String text, Path folder, boolean fallingEdge) {
        if (PortAddress.hasScheme(text, "replay:")) {
            return PortAddress.replay(text, folder);
        }
        return switch (this) {
            case GNSS ->
                PortAddress.hasScheme(text, "gpsd:") ? PortAddress.gpsd(text) : PortAddress.stream(text, folder);
            case BME280 -> PortAddress.i2c(text, folder);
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
