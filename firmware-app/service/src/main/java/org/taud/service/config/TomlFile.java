package org.taud.service.config;

import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.formats.Words;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses a TOML file, and explains common typing mistakes in it. */
final class TomlFile {
    private static final int MAX_CHARS = 256 * 1024;

    /** A line that matches is never quoted in a message. */
    private static final Pattern MAY_HOLD_PASSWORD = Pattern.compile("(?i)^[^#]*(password\\s*[=:]|://[^/\\s]{1,256}@)");

    private TomlFile() {}

    static Section read(String name) {
        String file = UserFile.label(name);
        try (Reader reader = UserFile.text(name)) {
            var text = CharBuffer.allocate(MAX_CHARS + 1);
            while (reader.read(text) >= 0) {
                if (!text.hasRemaining()) {
                    throw new BadInputException(
                            file + ": over " + MAX_CHARS + " characters, too long for a configuration");
                }
            }
            return parse(
                    file, text.flip().toString(), Path.of(name).toAbsolutePath().resolveSibling(""));
        } catch (IOException e) {
            throw BadInputException.unreadable(file, e);
        }
    }

    static Section parse(String file, String text, Path folder) {
        List<String> lines = text.lines().toList();
        TomlParseResult toml = Toml.parse(String.join("\n", lines) + "\n");
        if (toml.hasErrors()) {
            TomlParseError first = toml.errors().get(0);
            int line = Math.max(1, Math.min(first.position().line(), lines.size()));
            String source = lines.get(line - 1);
            if (MAY_HOLD_PASSWORD.matcher(source).find()) {
                throw new BadInputException(
                        file, line, "this is not valid TOML; a password belongs in a password_file");
            }
            String reason = hint(source).orElse(Words.printable(String.valueOf(first.getMessage())));
            throw new BadInputException(file, line, Words.quote(source.strip()) + " is not valid TOML: " + reason);
        }
        return new Section(new Section.Source(file, folder, new ArrayList<>()), "at the top of the file", 1, toml);
    }

    private static Optional<String> hint(String line) {
        String code = line.replaceFirst("#.*", "").strip();
        if (code.matches(".*[“”‘’„].*")) {
            return Optional.of("use straight quotes, \"like these\"");
        }
        if (code.indexOf('\u00a0') >= 0) {
            return Optional.of("it holds a no-break space; type an ordinary one");
        }
        if (code.matches("\\w+\\s*=\\s*[+-]?\\d+,\\d+")) {
            return Optional.of("write the number with a decimal point");
        }
        if (code.matches("\\w+\\s*=\\s*(?!true|false)[A-Za-z/][^\"']*")) {
            return Optional.of("put the text in quotes");
        }
        return code.indexOf(0xfffd) >= 0 ? Optional.of("save the file as UTF-8") : Optional.empty();
    }
}
