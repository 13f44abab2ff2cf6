package org.taud.cli.console;

import org.jspecify.annotations.Nullable;
import org.taud.jobs.weather.WeatherSelection;
import picocli.CommandLine.Option;

/** The options of commands that read the weather back from the journal. */
public final class JournalOptions {
    @Option(
            names = "--telescope",
            paramLabel = "NAME",
            description = "Whose height a CRD's pressure is for, if there are several.")
    private @Nullable String telescope;

    @Option(names = "--as-recorded", description = "Use the heights and offsets of the time, not the configuration's.")
    private boolean asRecorded;

    @Option(names = "--suspect", description = "Use suspect readings in RINEX and CRD, which cannot mark them.")
    private boolean usesSuspect;

    public WeatherSelection selection() {
        return new WeatherSelection(telescope, asRecorded, usesSuspect);
    }
}
