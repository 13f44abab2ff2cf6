package org.taud.cli.console;

import org.taud.formats.UserFile;
import org.taud.service.config.Config;
import org.taud.service.config.ConfigReader;
import picocli.CommandLine.Option;

/** The {@code --config} of commands that work on one station. */
public final class ConfigOption {
    @Option(names = "--config", required = true, paramLabel = "FILE", description = "The station's TOML file.")
    private String file;

    /** Also tells the user of what is allowed but worth knowing. */
    public Config read(Console console) {
        Config config = ConfigReader.read(file);
        config.notes().forEach(console::tell);
        return config;
    }

    public String label() {
        return UserFile.label(file);
    }
}
