package org.taud.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.taud.cli.accept.AcceptCommand;
import org.taud.cli.clock.ClockCommand;
import org.taud.cli.console.Console;
import org.taud.cli.instrument.DecodeCommand;
import org.taud.cli.pmf.PmfCommand;
import org.taud.cli.slr.SlrCommand;
import org.taud.cli.vlbi.VlbiCommand;
import org.taud.formats.BadInputException;
import org.taud.formats.LeapSecondList;
import org.taud.formats.TimeText;
import org.taud.formats.Words;
import org.taud.hal.Model;
import org.taud.hal.driver.Choices;
import org.taud.hal.port.NativeLibraries;
import org.taud.hal.simulation.Fault;
import org.taud.jobs.UsageException;
import org.taud.jobs.clock.SeriesType;
import org.taud.jobs.demo.DemoFault;
import org.taud.jobs.export.ExportFormat;
import org.taud.jobs.instrument.Decodable;
import org.taud.jobs.vlbi.CalibrationMethod;
import org.taud.models.clock.ClockKind;
import org.taud.models.time.Utc;
import org.taud.service.config.OpticalModel;
import org.taud.service.journal.JournalTable;
import org.taud.service.log.Log;
import org.taud.service.topic.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The entry point. Exit codes: 0 done, 1 bad input or failure, 2 wrong usage. */
@Command(
        name = "taud",
        description = "Live troposphere corrections, range predictions and clock steering for geodetic stations.",
        footer = "%nNew here? Try: taud demo")
public final class Taud {
    private static final List<String> NAMES = List.of(
            "demo run check accept watch ask simulate record decode export slant pmf slr clock vlbi".split(" "));

    private Taud() {}

    public static void main(String[] args) {
        Optional.ofNullable(System.getProperty("taud.native")).map(Path::of).ifPresent(NativeLibraries::useThoseIn);
        var err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
        System.exit(run(new FileOutputStream(FileDescriptor.out), err, Integer.getInteger("taud.rows", 0), args));
    }

    /** Runs one command, and returns its exit code. {@code terminalRows} is 0 unless the output is a terminal. */
    public static int run(OutputStream out, PrintWriter err, int terminalRows, String... args) {
        var console = new Console(out, err, terminalRows);
        new LeapSecondList().refresh(console::report);
        if (Boolean.getBoolean("taud.progress")) {
            console.showProgress();
        }
        return commands(console, args.length == 0 ? "" : args[0])
                .setOut(new PrintWriter(new OutputStreamWriter(out, UTF_8), true))
                .setErr(err)
                .execute(args);
    }

    /** Returns every command, with its options. */
    public static CommandLine commands(Console console) {
        return commands(console, "");
    }

    /** Builds only the command of that name, if there is one, because building them all takes a tenth of a second. */
    private static CommandLine commands(Console console, String name) {
        var commands = new CommandLine(new Taud());
        (NAMES.contains(name) ? List.of(name) : NAMES).forEach(each -> commands.addSubcommand(command(each, console)));
        addHelp(commands);
        return commands.setExpandAtFiles(false)
                .registerConverter(Model.class, text -> choice(text, Model.values()))
                .registerConverter(Decodable.class, text -> choice(text, Decodable.values()))
                .registerConverter(Fault.class, text -> choice(text, Fault.values()))
                .registerConverter(DemoFault.class, text -> choice(text, DemoFault.values()))
                .registerConverter(OpticalModel.class, text -> choice(text, OpticalModel.values()))
                .registerConverter(JournalTable.class, text -> choice(text, JournalTable.values()))
                .registerConverter(ExportFormat.class, text -> choice(text, ExportFormat.values()))
                .registerConverter(ClockKind.class, text -> choice(text, ClockKind.values()))
                .registerConverter(SeriesType.class, text -> choice(text, SeriesType.values()))
                .registerConverter(CalibrationMethod.class, text -> choice(text, CalibrationMethod.values()))
                .registerConverter(Utc.class, text -> converted(text, TimeText::parseUtc))
                .registerConverter(Instant.class, text -> converted(text, TimeText::parse))
                .setParameterExceptionHandler((e, given) -> wrongUsage(e, console))
                .setExecutionExceptionHandler((e, command, parsed) -> e instanceof UsageException
                        ? wrongUsage(new ParameterException(command, e.getMessage()), console)
                        : failed(e, console));
    }

    private static Object command(String name, Console console) {
        return switch (name) {
            case "demo" -> new DemoCommand(console);
            case "run" -> new RunCommand(console);
            case "check" -> new CheckCommand(console);
            case "accept" -> new AcceptCommand(console);
            case "watch" -> new WatchCommand(console);
            case "ask" -> new AskCommand(console);
            case "simulate" -> new SimulateCommand(console);
            case "record" -> new RecordCommand(console);
            case "decode" -> new DecodeCommand(console);
            case "export" -> new ExportCommand(console);
            case "slant" -> SlantCommand.create(console);
            case "pmf" -> new PmfCommand(console);
            case "slr" -> SlrCommand.create(console);
            case "clock" -> ClockCommand.create(console);
            case "vlbi" -> VlbiCommand.create(console);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static void addHelp(CommandLine command) {
        command.getCommandSpec().version("taud " + Version.NUMBER).mixinStandardHelpOptions(true);
        command.getSubcommands().values().stream().distinct().forEach(Taud::addHelp);
    }

    private static int wrongUsage(ParameterException e, Console console) {
        CommandLine command = e.getCommandLine();
        if (!command.getSubcommands().isEmpty() && !(e instanceof CommandLine.UnmatchedArgumentException)) {
            command.usage(command.getErr());
            return 2;
        }
        console.report(String.valueOf(e.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(e, command.getErr());
        console.report("see " + command.getCommandSpec().qualifiedName() + " --help");
        return 2;
    }

    private static int failed(Exception e, Console console) {
        Throwable cause =
                e instanceof UncheckedIOException unchecked ? Objects.requireNonNull(unchecked.getCause()) : e;
        boolean expected = cause instanceof BadInputException || cause instanceof IOException;
        String message = expected ? String.valueOf(cause.getMessage()) : "internal error: " + cause;
        // A reader such as head closes the pipe when it has read enough, which needs no message.
        if (!message.endsWith("Broken pipe")) {
            console.report(Log.Level.ERROR, message);
        }
        return 1;
    }

    private static <T> T choice(String text, T[] values) {
        Choices<T> choices = Choices.of(values);
        return choices.find(text)
                .orElseThrow(() -> new CommandLine.TypeConversionException(Words.quote(text) + " is not " + choices));
    }

    private static <T> T converted(String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new CommandLine.TypeConversionException(Words.quote(text) + ": " + e.getMessage());
        }
    }
}
