package org.taud.cli;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.Words;
import org.taud.formats.json.JsonWriter;
import org.taud.jobs.UsageException;
import org.taud.jobs.slant.SlantInputs;
import org.taud.jobs.slant.SlantJob;
import org.taud.jobs.slant.SlantTable;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.models.troposphere.Troposphere;
import org.taud.service.config.OpticalModel;
import org.taud.service.telescope.Slant;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "slant",
        description = "Compute troposphere delays, for each row of a table or for one set of flags.",
        footer = "%nExample:%n  taud slant --latitude 47.07 --height 540 --pressure 950 --temperature 12 \\%n"
                + "             --humidity 60 --wavelength 532 --elevation 20",
        sortOptions = false,
        abbreviateSynopsis = true)
final class SlantCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "TABLE", description = "CSV with a header; - is standard input.")
    private @Nullable String table;

    @Option(names = "--time", paramLabel = "UTC", description = "Gives the season, for radio. Default: now.")
    private @Nullable Instant time;

    @Option(names = "--refracted", description = "The elevation is as the mount reports it.")
    private boolean refracted;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            description = "For light, also in a table: mendes-pavlis, the default, or marini-murray.")
    private OpticalModel opticalModel = OpticalModel.MENDES_PAVLIS;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean asJson;

    private SlantCommand(Console console) {
        this.console = console;
    }

    /**
     * Makes the command, with a flag for each numeric column: {@code --pressure}, or in full {@code --pressure-hpa}.
     */
    static CommandLine create(Console console) {
        var command = new CommandLine(new SlantCommand(console));
        add(command, "latitude_deg", "Geodetic.");
        add(command, "longitude_deg", "East. Optional.");
        add(command, "height_m", "Above the ellipsoid.");
        add(command, "pressure_hpa", "At that height.");
        add(command, "temperature_c", "Of the air.");
        add(command, "humidity_pct", "Relative.");
        add(command, "wavelength_nm", "Leave it out for radio.");
        add(command, "elevation_deg", "Geometric, unless --refracted.");
        add(command, "azimuth_deg", "From north through east; for gradients.");
        List.of("a1", "a2", "a3").forEach(name -> add(command, name, "In place of FCULa's."));
        List.of("gn_mm", "ge_mm").forEach(name -> add(command, name, "Gradient, first order."));
        List.of("gnn_mm", "gne_mm", "gee_mm").forEach(name -> add(command, name, "Gradient, second order."));
        return command;
    }

    private static void add(CommandLine command, String column, String description) {
        String[] names = Stream.of(flag(column), "--" + column.replace('_', '-'))
                .distinct()
                .toArray(String[]::new);
        command.getCommandSpec()
                .addOption(OptionSpec.builder(names)
                        .type(Double.class)
                        .paramLabel("N")
                        .description(description)
                        .build());
    }

    @Override
    public Integer call() throws IOException {
        boolean hasFlags = spec.commandLine().getParseResult().matchedOptions().stream()
                .anyMatch(option -> !option.longestName().equals("--model"));
        if (hasFlags == (table != null)) {
            throw new UsageException("give either a table or flags");
        }
        if (table != null) {
            return new SlantTable(opticalModel, console.out(), console).convert(table) ? 0 : 1;
        }
        SlantJob.Result result = new SlantJob(new FlagInputs(), opticalModel).solve();
        String caveat = result.slant().caveat();
        if (caveat != null) {
            console.warn(caveat);
        }
        console.print(
                asJson ? json(result.troposphere(), result.slant()) : summary(result.troposphere(), result.slant()));
        return 0;
    }

    private static String json(Troposphere model, Slant slant) {
        return new JsonWriter(256)
                .begin()
                .decimal("zhd_m", model.zhdM(), 12)
                .decimal("zwd_m", model.zwdM(), 12)
                .decimal("zenith_m", model.zenithM(), 12)
                .decimal("slant_m", slant.delayM(), 12)
                .decimal("two_way_ps", Troposphere.twoWayPs(slant.delayM()), 6)
                .decimal("refraction_arcsec", slant.refractionArcsec(), 4)
                .end()
                .toString();
    }

    private static String summary(Troposphere model, Slant slant) {
        return String.format(
                Locale.ROOT,
                """
                slant       %.5f m one way, %.2f ps there and back (%s)
                zenith      %.5f m: %.5f hydrostatic, %.5f wet
                refraction  %s""",
                slant.delayM(),
                Troposphere.twoWayPs(slant.delayM()),
                model instanceof RadioTroposphere ? "radio" : "optical",
                model.zenithM(),
                model.zhdM(),
                model.zwdM(),
                Double.isNaN(slant.refractionArcsec())
                        ? "not given below 10°"
                        : String.format(Locale.ROOT, "%.1f arcsec", slant.refractionArcsec()));
    }

    private static String flag(String column) {
        return "--" + Words.stem(column);
    }

    private final class FlagInputs implements SlantInputs {

        @Override
        public OptionalDouble number(String name) {
            Double value = spec.findOption(flag(name)).getValue();
            return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
        }

        @Override
        public Optional<Instant> time() {
            return Optional.of(Objects.requireNonNullElseGet(time, Instant::now));
        }

        @Override
        public boolean refracted() {
            return refracted;
        }

        @Override
        public String label(String name) {
            return "--" + name.replace('_', '-');
        }

        @Override
        public RuntimeException error(String message) {
            return new BadInputException(message);
        }

        @Override
        public RuntimeException missing(String name, String because) {
            return new UsageException(flag(name) + " is missing" + because);
        }
    }
}
