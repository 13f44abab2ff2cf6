package org.taud.jobs.check;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import org.taud.formats.LeapSecondList;
import org.taud.formats.Words;
import org.taud.hal.Instrument;
import org.taud.hal.Role;
import org.taud.hal.port.PortAddress;
import org.taud.models.geodesy.Site;
import org.taud.models.time.Utc;
import org.taud.service.config.Calibration;
import org.taud.service.config.Config;

/** Describes a configuration as taud understands it, so that a wrong height or sign can be seen. */
public final class ConfigSummary {
    private ConfigSummary() {}

    public static void write(Config config, CheckOutput out) throws IOException {
        Site site = config.station().site();
        out.format(
                "station",
                "%s at %.6f° N, %.6f° E, %.2f m",
                config.station().name(),
                site.latitudeDeg(),
                site.longitudeDeg(),
                site.heightM());
        out.format("broker", "%s%s", config.broker().url(), config.broker().builtIn() ? ", built in" : "");
        if (config.http().isPresent()) {
            out.format("page", "http://%s/", config.http().get());
        }
        if (config.fieldSystem().isPresent()) {
            out.format("wx server", "%s", config.fieldSystem().get().address());
        }
        for (Config.Device device : config.devices()) {
            out.add("instrument", describe(device, site));
        }
        for (Config.Telescope telescope : config.telescopes()) {
            String kind = telescope.wavelengthNm().isEmpty()
                    ? "radio"
                    : Words.number(telescope.wavelengthNm().getAsDouble()) + " nm";
            out.format(
                    "telescope",
                    "%s: %s, %+.2f m from the station's height",
                    telescope.name(),
                    kind,
                    telescope.site().heightM() - site.heightM());
        }
        if (config.clock().isPresent()) {
            out.add("clock", describe(config.clock().get()));
        }
        out.format(
                "journal",
                "%s, %s",
                config.station().journalFolder().orElseThrow(),
                config.journal()
                        .keepDays()
                        .map(days -> "keeping " + days + " past days")
                        .orElse("keeping every day"));
        Optional<String> expiry = LeapSecondList.expiryOn(Utc.mjdOf(System.currentTimeMillis()));
        if (expiry.isPresent()) {
            out.add("WARNING", expiry.get());
        }
    }

    private static String describe(Config.Device device, Site station) {
        Instrument instrument = device.instrument();
        String line = instrument.port() instanceof PortAddress.Serial ? " at " + instrument.line() : "";
        String height = String.format(
                Locale.ROOT,
                ", %+.2f m from the station's height",
                device.calibration().heightM() - station.heightM());
        return device.name() + ": " + instrument.model() + " on " + instrument.port() + line
                + (device.role() == Role.METEO ? height + offsets(device.calibration()) : "");
    }

    private static String offsets(Calibration calibration) {
        return calibration.equals(new Calibration(calibration.heightM(), 0, 0, 0))
                ? ""
                : String.format(
                        Locale.ROOT,
                        ", adding %+.3f hPa, %+.2f °C, %+.1f %%",
                        calibration.pressureOffsetHpa(),
                        calibration.temperatureOffsetC(),
                        calibration.humidityOffsetPct());
    }

    private static String describe(Config.Clock clock) {
        String kind = clock.kind().name().toLowerCase(Locale.ROOT)
                + (clock.mode() == Config.Mode.STEER ? ", steered" : ", monitored only")
                + (clock.platform() == Config.Platform.ORBIT ? ", in orbit" : "");
        if (clock.measuredBy().isEmpty()) {
            return "the relativistic rate only";
        }
        Config.Device measurer = clock.measuredBy().get();
        if (measurer.role() == Role.PULSE_INPUT) {
            return "the computer's own, against the pulse on " + measurer.name();
        }
        return kind + "; a positive interval on " + measurer.name() + " means that the oscillator is "
                + (clock.start() == Config.Start.OSCILLATOR ? "ahead" : "behind");
    }
}
