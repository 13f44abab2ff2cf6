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

    private record SavedFrequency(long unixMs, double frequency, double uncertainty, double modelledRate) {}

    private final String clock;
    private final Log.Source log;
    private final LastingFault writeFault;
    private @Nullable Path file;
    private @Nullable SavedFrequency loaded;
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
        Optional<Config.Clock> measured =
                config.clock().filter(each -> each.measuredBy().isPresent() && !each.isOfComputer());
        clock = measured.map(each -> (each.kind() + " "
                                + each.oscillator().map(Config.Device::name).orElse("-") + " " + each.platform())
                        .toLowerCase(Locale.ROOT))
                .orElse("");
        file = measured.flatMap(each -> config.station().stateFolder())
                .map(folder -> folder.resolve("clock.toml"))
                .orElse(null);
        if (file != null && Files.exists(file)) {
            load(file);
        }
    }

    public void restoreInto(ClockLoop loop, long nowUnixMs) {
        if (loaded != null) {
            double ageS = (nowUnixMs - loaded.unixMs()) / 1000.0;
            loop.remember(
                    loaded.frequency(), loaded.uncertainty(), ageS < 0 ? UNKNOWN_AGE_S : ageS, loaded.modelledRate());
        }
    }

    public synchronized void update(ClockLoop loop, long atUnixMs) {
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
        SavedFrequency saved = consumeUpdate();
        if (saved == null || file == null) {
            return false;
        }
        try {
            AtomicFile.replace(file, text(saved));
            writeFault.clear();
        } catch (BadInputException e) {
            writeFault.reportFirst(String.valueOf(e.getMessage()));
        }
        return true;
    }

    private synchronized @Nullable SavedFrequency consumeUpdate() {
        boolean wasNew = isNew;
        isNew = false;
        return wasNew ? new SavedFrequency(unixMs, frequency, uncertainty, modelledRate) : null;
    }

    private String text(SavedFrequency saved) {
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
                        saved.frequency(),
                        saved.uncertainty(),
                        Double.isNaN(saved.modelledRate()) ? "nan" : saved.modelledRate(),
                        Entry.time(saved.unixMs()));
    }

    private void load(Path path) {
        String consequence = "; the frequency is learned anew";
        try (InputStream in = Files.newInputStream(path)) {
            TomlParseResult toml = Toml.parse(new String(in.readNBytes(4096), UTF_8));
            if (toml.getLong("format", () -> 0) > FORMAT) {
                log.warning(path + " is of a newer taud, and is left alone" + consequence);
                file = null;
                return;
            }
            var saved = new SavedFrequency(
                    Instant.parse(toml.getString("time", () -> "")).toEpochMilli(),
                    toml.getDouble("free_frequency", () -> Double.NaN),
                    toml.getDouble("frequency_uncertainty", () -> Double.NaN),
                    toml.getDouble("modelled_rate", () -> Double.NaN));
            if (toml.hasErrors()
                    || !(Math.abs(saved.frequency()) < 1e-3 && saved.uncertainty() > 0)
                    || Math.abs(saved.modelledRate()) > 1e-8) {
                throw new IOException("it is damaged");
            }
            if (clock.equals(toml.getString("clock"))) {
                loaded = saved;
            } else {
                log.warning(path + " is for another kind, oscillator or platform" + consequence);
            }
        } catch (IOException e) {
            log.warning("cannot read " + path + ": " + BadInputException.why(e) + consequence);
        } catch (DateTimeException | ArithmeticException | TomlInvalidTypeException e) {
            log.warning("cannot read " + path + ": it is damaged" + consequence);
        }
    }
}
