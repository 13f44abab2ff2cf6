package org.taud.service.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.taud.formats.AtomicFile;
import org.taud.formats.BadInputException;
import org.taud.models.clock.ClockLoop;
import org.taud.service.config.Config;
import org.taud.service.log.LastingFault;
import org.taud.service.log.Log;
import org.tomlj.Toml;
import org.tomlj.TomlInvalidTypeException;
import org.tomlj.TomlParseResult;

/**
 * Saves the clock's estimated frequency in {@code clock.toml}, and restores it after a restart. The journal's thread
 * writes the file.
 */
public final class ClockStore {
    private static final int FORMAT = 1;
    private static final long SAVE_EVERY_NS = 60_000_000_000L;

    /** The age that is assumed if the file's time is in the future, as on a computer that has booted without a date. */
    private static final double UNKNOWN_AGE_S = 86_400;

    private record Learned(long unixMs, double frequency, double uncertainty, double modelledRate) {}

    private final String clock;
    private final Log.Source log;
    private final LastingFault writeFault;
    private @Nullable Path file;
    private @Nullable Learned recalled;
    private boolean hasSaved;
    private long savedNs;

    // The latest values from the station loop.
    private boolean isNew;
    private long unixMs;
    private double frequency;
    private double uncertainty;
    private double modelledRate;

    /**
     * Reads the file if it exists. Only a clock that a counter measures is saved. The frequency of a computer's clock
     * belongs to its time daemon.
     */
    public ClockStore(Config config, Log.Source log) {
        this.log = log;
        writeFault = new LastingFault(log::warning);
        Optional<Config.Clock> kept =
                config.clock().filter(each -> each.measuredBy().isPresent() && !each.isOfComputer());
        clock = kept.map(each -> (each.kind() + " "
                                + each.oscillator().map(Config.Device::name).orElse("-") + " " + each.platform())
                        .toLowerCase(Locale.ROOT))
                .orElse("");
        file = kept.flatMap(each -> config.station().stateFolder())
                .map(folder -> folder.resolve("clock.toml"))
                .orElse(null);
        if (file != null && Files.exists(file)) {
            load(file);
        }
    }

    public void recallInto(ClockLoop loop, long nowUnixMs) {
        if (recalled != null) {
            double ageS = (nowUnixMs - recalled.unixMs()) / 1000.0;
            loop.remember(
                    recalled.frequency(),
                    recalled.uncertainty(),
                    ageS < 0 ? UNKNOWN_AGE_S : ageS,
                    recalled.modelledRate());
        }
    }

    public synchronized void keep(ClockLoop loop, long atUnixMs) {
        isNew = true;
        unixMs = atUnixMs;
        frequency = loop.freeFrequency();
        uncertainty = loop.frequencyUncertainty();
        modelledRate = loop.modelledRate();
    }

    /** Saves at the first lock, and then once a minute. */
    public void saveIfDue(long nowNs) {
        if ((!hasSaved || nowNs - savedNs >= SAVE_EVERY_NS) && save()) {
            hasSaved = true;
            savedNs = nowNs;
        }
    }

    /** Saves new values, and returns whether there were any. A power cut leaves either the old file or the new one. */
    public boolean save() {
        Learned learned = takeNew();
        if (learned == null || file == null) {
            return false;
        }
        try {
            AtomicFile.replace(file, text(learned));
            writeFault.clear();
        } catch (BadInputException e) {
            writeFault.reportFirst(String.valueOf(e.getMessage()));
        }
        return true;
    }

    private synchronized @Nullable Learned takeNew() {
        boolean wasNew = isNew;
        isNew = false;
        return wasNew ? new Learned(unixMs, frequency, uncertainty, modelledRate) : null;
    }

    private String text(Learned learned) {
        return """
                # What taud has learned of the clock. Delete this file to have it forgotten.
                format = %s
                clock = "%s"
                free_frequency = %s
                frequency_uncertainty = %s
                modelled_rate = %s
                time = "%s"
                """.formatted(
                        FORMAT,
                        clock,
                        learned.frequency(),
                        learned.uncertainty(),
                        Double.isNaN(learned.modelledRate()) ? "nan" : learned.modelledRate(),
                        Entry.time(learned.unixMs()));
    }

    private void load(Path path) {
        String forgotten = "; the frequency is learned anew";
        try (InputStream in = Files.newInputStream(path)) {
            TomlParseResult toml = Toml.parse(new String(in.readNBytes(4096), UTF_8));
            if (toml.getLong("format", () -> 0) > FORMAT) {
                log.warning(path + " is of a newer taud, and is left alone" + forgotten);
                file = null;
                return;
            }
            var learned = new Learned(
                    Instant.parse(toml.getString("time", () -> "")).toEpochMilli(),
                    toml.getDouble("free_frequency", () -> Double.NaN),
                    toml.getDouble("frequency_uncertainty", () -> Double.NaN),
                    toml.getDouble("modelled_rate", () -> Double.NaN));
            if (toml.hasErrors()
                    || !(Math.abs(learned.frequency()) < 1e-3 && learned.uncertainty() > 0)
                    || Math.abs(learned.modelledRate()) > 1e-8) {
                throw new IOException("it is damaged");
            }
            if (clock.equals(toml.getString("clock"))) {
                recalled = learned;
            } else {
                log.warning(path + " is for another kind, oscillator or platform" + forgotten);
            }
        } catch (IOException e) {
            log.warning("cannot read " + path + ": " + BadInputException.why(e) + forgotten);
        } catch (DateTimeException | ArithmeticException | TomlInvalidTypeException e) {
            log.warning("cannot read " + path + ": it is damaged" + forgotten);
        }
    }
}
