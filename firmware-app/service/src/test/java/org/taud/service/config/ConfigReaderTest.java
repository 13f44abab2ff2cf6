package org.taud.service.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.formats.BadInputException;
import org.taud.models.geodesy.Site;
import org.taud.service.message.Names;

class ConfigReaderTest {
    private static final String GOOD = """
            [station]
            name = "graz"
            latitude_deg = 47.067136
            longitude_deg = 15.493365
            height_m = 539.4
            [mqtt]
            url = "tcp://broker"
            [[instrument]]
            name = "met"
            model = "paroscientific-met"
            port = "ports/met"
            [[instrument]]
            name = "counter"
            model = "TICC"
            port = "tcp://box:4001"
            [[telescope]]
            name = "laser"
            kind = "optical"
            wavelength_nm = 532
            [clock]
            kind = "maser"
            counter = "counter"
            """;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void fillsInDefaultsAndReadsPathsFromTheFilesFolder(String encoding, @TempDir Path folder) throws IOException {
        Path file =
                Files.write(folder.resolve("s.toml"), GOOD.replace("\n", "\r\n").getBytes(encoding));
        Config config = ConfigReader.read(file.toString());

        assertThat(config.broker().url()).isEqualTo("tcp://broker:1883");
        assertThat(config.devices().get(0).instrument().port())
                .hasToString(folder.resolve("ports/met").toString());
        assertThat(config.devices().get(0).calibration().heightM()).isEqualTo(539.4);
        assertThat(config.devices().get(1).instrument().line()).hasToString("115200 8N1");
        assertThat(config.telescopes().get(0).site()).isEqualTo(config.station().site());
        assertThat(config.clock().orElseThrow().mode()).isEqualTo(Config.Mode.MONITOR);
    }

    /** The position and gpsd's conversion of it are those of a u-blox LEA-4T capture. */
    @Test
    void takesACartesianPosition() {
        Site site = ConfigReader.parse(
                        "s", Path.of(""), "[station]\nname='a'\nx_m=-1510299.62\ny_m=-3483498.12\nz_m=5108533.10")
                .station()
                .site();

        assertThat(site.latitudeDeg()).isCloseTo(53.563254092, within(1e-8));
        assertThat(site.heightM()).isCloseTo(635.4758, within(1e-3));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "latitude_deg|latitude|line 3: unknown key \"latitude\" in [station]; did you mean latitude_deg?",
                "[mqtt]|[MQTT]|line 6: unknown key \"MQTT\" at the top of the file; did you mean mqtt?",
                "wavelength_nm|wavelenght_nm|line 19: unknown key \"wavelenght_nm\" in [[telescope]]; did you mean wavelength_nm?",
                "= 532|= 0.532|line 19: wavelength_nm is 0.532: expected 300 to 1690",
                "= 532|= nan|line 19: wavelength_nm is NaN",
                "= 532|= \"532\"|line 19: wavelength_nm must be a number, without quotes",
                "wavelength_nm = 532||line 16: wavelength_nm is missing in [[telescope]]; add a line such as wavelength_nm = 532",
                "\"optical\"|\"radio\"|line 19: wavelength_nm is for optical telescopes; remove it",
                "539.4|539,4|line 5: \"height_m = 539,4\" is not valid TOML: write the number with a decimal point",
                "\"graz\"|graz|line 2: \"name = graz\" is not valid TOML: put the text in quotes",
                "\"graz\"|\"graz/#\"|line 2: name is \"graz/#\": expected up to 64 letters",
                "\"TICC\"|\"tic\"|did you mean ticc?",
                "name = \"counter\"|name = \"met\"|line 13: name \"met\" is used twice",
                "tcp://box:4001|ports/met|is already that of met",
                "tcp://box:4001|tcp://box|line 15: port is \"tcp://box\": expected host:port",
                "ports/met\"|ports/met\"~height_m = 2|line 12: height_m is 2, over 500 m from the station's",
                "ports/met\"|ports/met\"~interval_s = 120|line 12: interval_s is 120, so each reading would go stale",
                "url = \"tcp://broker\"|listen = \"0.0.0.0:1883\"|loopback only",
                "[[telescope]]|[telescope]|each headed [[telescope]]",
                "counter = \"counter\"|counter = \"met\"|line 22: counter is \"met\": no counter has that name",
                "kind = \"maser\"|mode = \"steer\"|line 21: mode \"steer\" needs a counter and an oscillator",
                "kind = \"maser\"|platform = \"orbit\"|needs a receiver"
            })
    void namesTheKeyTheLineAndTheFix(String from, String to, String message) {
        String wrong = GOOD.replace(from, to == null ? "" : to.replace('~', '\n'));

        assertThatThrownBy(() -> ConfigReader.parse("s.toml", Path.of(""), wrong))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("s.toml, line ")
                .hasMessageContaining(message);
    }

    @Test
    void aKeyWithoutEffectIsPointedOut() {
        Config config = ConfigReader.parse("s.toml", Path.of(""), GOOD.replace("4001\"", "4001\"\ninterval_s = 2"));

        assertThat(config.notes()).contains("s.toml, line 16: interval_s has no effect: ticc speaks at its own pace");
    }

    @Test
    void refusesDeepNestingWithoutOverflowingTheStack() {
        assertThatThrownBy(() -> ConfigReader.parse("s", Path.of(""), "a = " + "[".repeat(50_000)))
                .isInstanceOf(BadInputException.class);
    }

    @Property(seed = "1", tries = 500)
    void anyDamageGivesAConfigurationOrAMessageWithALine(@ForAll long seed) {
        var random = new Random(seed);
        int at = random.nextInt(GOOD.length() - 3);
        String damaged = GOOD.substring(0, at) + (char) random.nextInt(128) + GOOD.substring(at + random.nextInt(3));
        try {
            assertThat(ConfigReader.parse("s.toml", Path.of(""), damaged)
                            .station()
                            .name())
                    .matches(Names::isValid);
        } catch (BadInputException e) {
            assertThat(e).hasMessageMatching("s.toml, line \\d+: .+");
        }
    }
}
