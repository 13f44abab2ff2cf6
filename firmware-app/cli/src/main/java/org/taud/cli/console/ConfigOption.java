package org.taud.cli.console;

import org.taud.formats.UserFile;
import org.taud.service.config.Config;
import org.taud.service.config.ConfigReader;
import picocli.CommandLine.Option;

/** The {@code --config} of commands that work on one station. */
public final class ConfigOption {
    @Option(names = "--config", required = true, paramLabel = "FILE", description = "The station's TOML file.")
    private String file;

    /** Reads the file, and reports settings that are allowed but worth knowing about. */
    public Config read(Console console) {
        Config config = ConfigReader.read(file);
        config.notes().forEach(console::report);
        return config;
    }

    public String label() {
        return UserFile.label(file);
    }
}
