package org.taud.tests.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.taud.service.config.ConfigReader;

/** A configuration that a release took is still taken. taud refuses a key or a word that it does not know. */
class KeysTest {
    private static final Pattern CHOICE = Pattern.compile("\"([\\w-]+)\" # or (.*)");

    @ParameterizedTest
    @MethodSource("org.taud.tests.released.Release#all")
    void everyKeyAndEveryWordIsStillTaken(Release release) throws IOException {
        List<String> configurations = new ArrayList<>();
        try (Stream<Path> files = Files.list(release.file("keys"))) {
            for (Path file : files.toList()) {
                configurations.addAll(withEachChoice(Files.readString(file)));
            }
        }

        assertThat(configurations)
                .isNotEmpty()
                .allSatisfy(text -> assertThatNoException()
                        .isThrownBy(() -> ConfigReader.parse("released", release.file("keys"), text)));
    }

    private static List<String> withEachChoice(String text) {
        List<String> variants = new ArrayList<>(List.of(text));
        for (Matcher choice = CHOICE.matcher(text); choice.find(); ) {
            for (String word : choice.group(2).split(" ")) {
                variants.add(text.substring(0, choice.start(1)) + word + text.substring(choice.end(1)));
            }
        }
        return variants;
    }
}
