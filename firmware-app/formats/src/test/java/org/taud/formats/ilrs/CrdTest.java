package org.taud.formats.ilrs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.files.ilrs.CRD;
import org.taud.formats.BadInputException;
import org.taud.formats.Line;
import org.taud.formats.LineReader;
import org.taud.models.time.Utc;
import org.taud.testing.NeedsRealData;
import org.taud.testing.Orekit;
import org.taud.testing.RealData;

class CrdTest {
    private static final String PASS = """
            H1 CRD 2 2021 3 7 18
            H2 SITE 1234 1 2 4 NET
            H3 sat 1234501 1 1 0 1 1
            H4 1 2021 3 6 23 50 0 2021 3 7 0 20 0 0 0 0 0 1 0 2 0
            C0 0 532.000 green
            20 600 1001.00 274.15 60 0
            20 85800 1000.00 273.15 50 0
            11 86000.5 0.05 green 2 120 1 1 na na na na 0 na
            H8
            """;

    private static CrdPass read(String text) throws IOException {
        return CrdReader.read(new LineReader("f", new StringReader(text))).get(0);
    }

    @ParameterizedTest
    @CsvSource({
        "86000.5,2,2021-03-06T23:53:20.500Z",
        "100,2,2021-03-07T00:01:40Z",
        "86500,2,2021-03-07T00:01:40Z",
        "0.01,1,2021-03-06T23:59:59.985Z",
        "100,0,2021-03-07T00:01:39.950Z"
    })
    void findsTheFiringTimeOnEitherSideOfMidnight(String second, int event, String firing) throws IOException {
        Line line = new LineReader("f", new StringReader("11 " + second + " 0.05 green " + event)).first();

        assertThat(read(PASS).range(line).firing()).hasToString(firing);
    }

    @Test
    void sortsTheWeatherAcrossMidnight() throws IOException {
        assertThat(read(PASS).weather().orElseThrow().at(600, 0)).isEqualTo(1000.5);
    }

    @Test
    void aBadWeatherRecordIsNamedAndNotUsed() throws IOException {
        CrdPass pass = read(PASS.replace("274.15", "1.0"));

        assertThat(pass.badWeather().orElseThrow()).startsWith("f, line 6: the temperature in kelvin is 1");
        assertThat(pass.weather().orElseThrow().size()).isOne();
    }

    @Property(seed = "1", tries = 200)
    void aFileCutAnywhereIsRefused(@ForAll @IntRange(min = 0, max = 240) int length) {
        assertThatThrownBy(() -> read(PASS.substring(0, Math.min(length, PASS.length() - 2))))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("f, line ");
    }

    @Property(seed = "1", tries = 1000)
    void aChangedCharacterNeverCrashesTheReader(
            @ForAll @IntRange(min = 0, max = 300) int place, @ForAll @IntRange(min = 0, max = 126) int character)
            throws IOException {
        var changed = new StringBuilder(PASS);
        changed.setCharAt(place % PASS.length(), (char) character);
        try {
            assertThat(read(changed.toString()).ranges()).isLessThanOrEqualTo(2);
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith("f, line ");
        }
    }

    @Test
    void aPassOverMidnightReadsAsOrekitReadsIt(@TempDir Path folder) throws IOException {
        String text = PASS.replace("H8\n", "11 100.0000001 0.05 green 2 120 1 1 na na na na 0 na\nH8\nH9\n");

        assertReadsAsOrekitReadsIt(Files.writeString(folder.resolve("pass.np2"), text));
    }

    @ParameterizedTest
    @NeedsRealData
    @ValueSource(
            strings = {
                "lageos2_20160214.npt",
                "lageos2_201802.npt.v2C",
                "lageos1-test.npt",
                "Rollover.frd",
                "crd201_all_samples"
            })
    void everyRealCrdReadsAsOrekitReadsIt(String name) throws IOException {
        assertReadsAsOrekitReadsIt(RealData.file("slr/" + name));
    }

    private static void assertReadsAsOrekitReadsIt(Path file) throws IOException {
        var epochs = new ArrayList<Utc>();
        var crd = new Crd(file.toString());
        crd.forEachLine(new Crd.Visitor() {
            private CrdPass pass;

            @Override
            public void begin(CrdPass next) {
                pass = next;
            }

            @Override
            public void visit(Line line) {
                if (CrdPass.isRange(line)) {
                    epochs.add(pass.range(line).epoch());
                }
            }
        });
        List<CRD.CRDDataBlock> blocks = Orekit.crd(Files.readString(file)).getDataBlocks();
        List<CRD.RangeMeasurement> ranges =
                blocks.stream().flatMap(block -> block.getRangeData().stream()).toList();

        assertThat(crd.passes())
                .hasSameSizeAs(blocks)
                .allMatch(pass -> pass.badWeather().isEmpty());
        assertThat(epochs).isNotEmpty().hasSameSizeAs(ranges);
        for (int i = 0; i < epochs.size(); i++) {
            assertThat(Orekit.date(epochs.get(i)).durationFrom(ranges.get(i))).isCloseTo(0, within(1e-9));
        }
    }
}
