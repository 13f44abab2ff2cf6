package org.taud.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.taud.cli.Taud;
import org.taud.cli.console.Console;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the man page and the shell completion from the commands themselves, so that neither can fall behind. */
public final class Generate {
    private Generate() {}

    /** Takes the folder, the version and the release's time. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        CommandLine taud = Taud.commands(new Console(System.out, new PrintWriter(System.err, true, UTF_8), 0));
        Files.writeString(
                folder.resolve("taud.bash"),
                AutoComplete.bash("taud", taud)
                        .replaceFirst("#!.*\n", "")
                        .replaceFirst("complete -F (\\S+) -o default taud.*", "complete -F $1 -o default taud"));
        try (OutputStream page = new GZIPOutputStream(Files.newOutputStream(folder.resolve("taud.1.gz")))) {
            page.write(ManPage.of(taud, args[1], args[2].substring(0, args[2].indexOf('T')))
                    .getBytes(UTF_8));
        }
    }
}
