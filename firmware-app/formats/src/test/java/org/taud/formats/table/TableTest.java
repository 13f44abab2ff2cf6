package org.taud.formats.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;

class TableTest {
    private static final List<String> KNOWN = List.of("pressure_hpa", "wavelength_nm");

    private static TableReader open(byte[] bytes) throws IOException {
        return new TableReader("t.csv", UserFile.text(new BufferedInputStream(new ByteArrayInputStream(bytes))), KNOWN);
    }

    private static TableReader open(String text) throws IOException {
        return open(text.getBytes(UTF_8));
    }

    private static void assertReadsClean(TableReader table) throws IOException {
        Row row = table.next();
        row.requireShape();

        assertThat(table.columns()).containsExactly("Site", "pressure_hpa");
        assertThat(row.number("pressure_hpa")).hasValue(1013.25);
        assertThat(row.cells()).containsExactly("Ny-Ålesund", "1013.25");
        assertThat(table.next()).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Site,pressure_hpa\nNy-Ålesund,1013.25",
                "Site,pressure_hpa\nNy-Ålesund,\"1,013.25\"",
                "Site;pressure_hpa\nNy-Ålesund;1.013,25",
                "Site;pressure_hpa\nNy-Ålesund;1\u00a0013,25",
                "Site;pressure_hpa\nNy-Ålesund;1'013.25",
                "\ufeffSite,pressure_hpa\r\nNy-Ålesund,1013.25\r\n",
                "Site,pressure_hpa\rNy-Ålesund,1013.25\r",
                "sep=;\nSite;Pressure (hPa);;\n;;;\nNy-Ålesund;1013,25;;\n",
                "The \"best weather, May\n\nSite\tPRESSURE_HPA\n# a comment\nNy-Ålesund\t 1013.25 \n\n",
                "# pressure_hpa\n\"Site\", \"pressure_hpa\"\n\"Ny-Ålesund\", \"1013,25\"\nSite,pressure_hpa\n"
            })
    void readsATableHoweverItWasSaved(String text) throws IOException {
        assertReadsClean(open(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsAnyUsualEncoding(String encoding) throws IOException {
        assertReadsClean(open("Site,pressure_hpa\nNy-Ålesund,1013.25\n".getBytes(encoding)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pressure_hpa,wavelength~1013,532|line 1: the column \"wavelength\" looks like wavelength_nm",
                "pressure_hpa,wavelenght_nm~1013,532|looks like wavelength_nm",
                "pressure_hpa,wavelength_um~1013,0.532|looks like wavelength_nm",
                "pressure_hpa,Pressure hPa~1,2|two columns pressure_hpa",
                "a,b~1,2|no header found",
                "title~pressure_hpa,x~~1013,25,7|line 4: 3 cells under 2 columns",
                "pressure_hpa,x~NaN,1|line 2: pressure_hpa is \"NaN\": expected a number",
                "pressure_hpa,x~1013d,1|expected a number",
                "pressure_hpa;x~1.013.250;1|expected a number",
                "pressure_hpa;x~10,13.25;1|expected a number",
                "pressure_hpa,x~\"1,013\",1|decimals or thousands",
                "pressure_hpa,x~1013,\"open~1012,b~1011,c|a quote is left open"
            })
    void namesThePlaceAndCauseOfWhatItCannotRead(String text, String message) {
        assertThatThrownBy(() -> {
                    Row row = open(text.replace('~', '\n')).next();
                    row.requireShape();
                    row.number("pressure_hpa");
                })
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "1", tries = 200)
    void numbersSurviveWritingAndReading(@ForAll long seed) throws IOException {
        double value = new Random(seed).nextGaussian() * Math.pow(10, seed % 20);
        var text = new StringWriter();
        var writer = new TableWriter(text);
        writer.write(List.of("note", "pressure_hpa"));
        writer.write(List.of("a \"quoted\", word", TableWriter.number(value)));
        writer.flush();
        Row row = open(text.toString()).next();

        assertThat(row.number("pressure_hpa")).hasValue(value);
        assertThat(row.cells().get(0)).isEqualTo("a \"quoted\", word");
    }

    @Test
    void textStaysTextInASpreadsheet() throws IOException {
        var text = new StringWriter();
        var writer = new TableWriter(text);
        writer.write(List.of("=1+1", "@SUM(A1)", "-2+cmd", "-1.5e-3", "-", "a=b"));
        writer.flush();

        assertThat(text).hasToString("'=1+1,'@SUM(A1),'-2+cmd,-1.5e-3,-,a=b\n");
    }
}
