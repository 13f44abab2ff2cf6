package org.taud.formats.ilrs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.TimeSeries;
import org.taud.testing.Orekit;

class CrdAnnotatorTest {
    private static final String PASS = """
            H1 CRD 2 2025 3 1 1
            H2 TEST 9001 1 1 4 NONE
            H3 ball 9900001 9901 99001 0 1 1
            H4 1 2025 3 1 0 10 0 2025 3 1 0 16 0 0 0 0 0 1 0 2 0
            C0 0 532.000 std
            20 600.000 1000.00 280.00 90 0
            11 600.000 0.040000000000 std 2 120 100 50.0 0.0 0.0 0.0 10.0 0 0.0
            11 720.000 0.041000000000 std 2 120 100 50.0 0.0 0.0 0.0 10.0 0 0.0
            H8
            H9
            """;

    @TempDir
    Path folder;

    @Test
    void orekitReadsTheNewWeatherAndTroposphere() throws IOException {
        var weather = new TimeSeries.Builder();
        weather.put(0, 950, 10, 40);
        weather.put(240, 952, 12, 60);
        var annotation =
                new CrdAnnotator.Annotation(weather.build().orElseThrow(), (firing, configuration, line) -> 2.99792458);

        var pass = Orekit.crd(copy(Optional.of(annotation))).getDataBlocks().get(0);

        var records = pass.getMeteoData().getData();
        assertThat(records).hasSize(2);
        assertThat(records.get(1).getPressure()).as("bar").isCloseTo(0.951, within(1e-9));
        assertThat(records.get(1).getTemperature()).isCloseTo(284.15, within(1e-9));
        assertThat(records.get(1).getHumidity()).isCloseTo(50, within(1e-9));
        assertThat(pass.getRangeSupplementData())
                .hasSize(2)
                .allSatisfy(record ->
                        assertThat(record.getTroposphericRefractionCorrection()).isCloseTo(10e-9, within(1e-13)));
    }

    @Test
    void aPassWithoutAnAnnotationIsCopiedUnchanged() throws IOException {
        assertThat(copy(Optional.empty())).isEqualTo(PASS);
    }

    private String copy(Optional<CrdAnnotator.Annotation> annotation) throws IOException {
        var crd = new Crd(Files.writeString(folder.resolve("pass.np2"), PASS).toString());
        var out = new StringWriter();
        CrdAnnotator.copy(crd, pass -> annotation, out);
        return out.toString();
    }
}
