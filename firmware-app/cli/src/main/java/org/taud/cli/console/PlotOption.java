package org.taud.cli.console;

import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.taud.formats.UserFile;
import org.taud.formats.plot.Plot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The {@code --plot} of commands that can draw their result. */
public final class PlotOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    private @Nullable Path file;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Also draw the result.")
    void setFile(Path path) {
        if (!path.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new ParameterException(spec.commandLine(), "--plot writes SVG: give a name that ends in .svg");
        }
        file = path;
    }

    public boolean isWanted() {
        return file != null;
    }

    /** Writes the plot if the option was given. Otherwise the plot is not even made. */
    public void write(Supplier<Plot> plot) {
        if (file != null) {
            UserFile.write(file, plot.get().svg());
        }
    }
}
