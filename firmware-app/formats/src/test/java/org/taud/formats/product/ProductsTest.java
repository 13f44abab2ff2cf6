package org.taud.formats.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.BadInputException;
import org.taud.formats.testing.Made;
import org.taud.models.geodesy.Site;
import org.taud.models.troposphere.Mapping;
import org.taud.models.troposphere.OpticalTroposphere;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.testing.Slow;

class ProductsTest {
    private static final Site SITE = new Site(45, 0, 100);
    private static final String TABLE = """
            time,a1,a2,a3,gn_mm,gee_mm
            2026-03-01T00:00:00Z,0.00120,0.0028,0.060,1.00,0.125
            2026-03-01T06:00:00Z,0.00126,0.0028,0.060,4.00,0.375
            """;
    private static final String V3GR = """
            # a comment
            OTHER    61100.00 0.00100000 0.00050000 2.3000 0.1000 1000.00 5.00 5.00 9.000 9.000 0.000 0.000
            DISH     61100.00 0.00120000 0.00050000 2.3000 0.1000 1000.00 5.00 5.00 -0.600 0.100 0.050 -0.020
            DISH     61100.25 0.00122000 0.00070000 2.3100 0.2000 1000.00 5.00 5.00 -0.400 0.100 0.050 -0.020
            """;

    @TempDir
    Path folder;

    private List<ProductSeries> read(String name, String text, OptionalDouble wavelengthNm) throws IOException {
        return new ProductReader(SITE, wavelengthNm, List.of("dish"), folder)
                .read(Files.writeString(folder.resolve(name), text));
    }

    private Products tables(String... newestFirst) throws IOException {
        var all = new ArrayList<ProductSeries>();
        for (String text : newestFirst) {
            all.addAll(read("p.csv", text, OptionalDouble.of(532)));
        }
        return new Products(all);
    }

    private static OpticalTroposphere at(Products products, String time) {
        var model = new OpticalTroposphere(SITE, 532);
        model.setWeather(0, 1000, 10, 50);
        products.apply(model, Instant.parse(time).toEpochMilli());
        return model;
    }

    @Test
    void interpolatesInsideItsSpanAndFallsBackOutside() throws IOException {
        Products products = tables(TABLE);
        OpticalTroposphere inside = at(products, "2026-03-01T02:00:00Z");
        assertThat(inside.coefficients().a()).isCloseTo(0.00122, within(1e-15));
        assertThat(List.of(inside.gradients().gnMm(), inside.gradients().geMm()))
                .containsExactly(2.0, 0.0);

        products.apply(inside, Instant.parse("2026-03-01T06:00:01Z").toEpochMilli());
        assertThat(inside.mapping()).isEqualTo(Mapping.FCULA);
        assertThat(inside.gradients().gnMm()).isZero();
        assertThat(products.mappingHasLapsed()).isTrue();
    }

    @Test
    void theNewerFileWinsAndAShortGapBetweenFilesIsBridged() throws IOException {
        String newer = "time,gn_mm\n2026-03-01T01:00:00Z,-1\n2026-03-01T03:00:00Z,-1\n";
        String next = "time,gn_mm\n2026-03-01T12:00:00Z,6\n";
        String muchLater = "time,gn_mm\n2026-03-03T00:00:00Z,6\n";
        Products products = tables(muchLater, next, newer, TABLE);

        assertThat(Stream.of("01T02", "01T04", "01T09", "02T00")
                        .map(time -> at(products, "2026-03-" + time + ":00:00Z")
                                .gradients()
                                .gnMm()))
                .containsExactly(-1.0, 3.0, 5.0, 0.0);
    }

    @Test
    void aHoleInAFileIsNotBridged() throws IOException {
        Products products = tables(TABLE + "2026-03-05T00:00:00Z,0.0012,0.0028,0.06,1,0.125\n");

        assertThat(at(products, "2026-03-03T00:00:00Z").mapping()).isEqualTo(Mapping.FCULA);
    }

    @ParameterizedTest
    @CsvSource({"2026-03-02T06:00:00Z,true", "2026-03-02T06:00:01Z,false"})
    void aGapBetweenFilesMayLastADay(String next, boolean isBridged) throws IOException {
        Products products = tables("time,gn_mm\n" + next + ",6\n", TABLE);

        assertThat(at(products, "2026-03-01T18:00:00Z").gradients().gnMm()).isEqualTo(isBridged ? 5 : 0);
    }

    @ParameterizedTest
    @CsvSource({"6,24,true", "6,25,false", "24,36,true", "24,37,false"})
    void aHoleIsOverADayAndOverOneAndAHalfSteps(int stepHours, int gapHours, boolean isBridged) throws IOException {
        Instant start = Made.START;
        Products products = tables("time,gn_mm\n" + start.minusSeconds(3600L * stepHours) + ",1\n" + start + ",1\n"
                + start.plusSeconds(3600L * gapHours) + ",1\n");

        assertThat(at(products, start.plusSeconds(3600).toString()).gradients().gnMm())
                .isEqualTo(isBridged ? 1 : 0);
    }

    @Test
    void theWavelengthMayBeFiveNanometresOff() throws IOException {
        String table = "time,gn_mm,wavelength_nm\n2026-03-01,1,";

        assertThat(at(tables(table + "537\n"), "2026-03-01T00:00:00Z")
                        .gradients()
                        .gnMm())
                .isOne();
        assertThatThrownBy(() -> tables(table + "537.1\n")).hasMessageContaining("not for 532");
    }

    @Test
    void aLineMustHaveUnder65536Characters() throws IOException {
        assertThat(at(tables("#".repeat(65_535) + "\n" + TABLE), "2026-03-01T00:00:00Z")
                        .gradients()
                        .gnMm())
                .isOne();
        assertThatThrownBy(() -> tables("#".repeat(65_536) + "\n" + TABLE)).hasMessageContaining("65536 characters");
    }

    @Test
    @Slow
    void aFileMayHave20000EpochsForOneSite() {
        String table = IntStream.rangeClosed(0, 20_000)
                .mapToObj(i -> Made.START.plusSeconds(i) + ",1\n")
                .collect(Collectors.joining());
        String siteWise = IntStream.rangeClosed(0, 20_000)
                .mapToObj(i -> "DISH " + (50_000 + i) + " 1 1 0 0\n")
                .collect(Collectors.joining());

        assertThatThrownBy(() -> tables("time,gn_mm\n" + table)).hasMessageContaining("line 20002: over the limit");
        assertThatThrownBy(() -> read("a.grad_r", siteWise, OptionalDouble.empty()))
                .hasMessageContaining("line 20001: over the limit");
    }

    @Test
    void fculaStandsInForACoefficientThatIsLeftOut() throws IOException {
        OpticalTroposphere model =
                at(tables("time,a1\n2026-03-01,0.0012\n2026-03-02,0.0012\n"), "2026-03-01T02:00:00Z");

        assertThat(model.coefficients().a()).isEqualTo(0.0012);
        assertThat(model.coefficients().c())
                .isEqualTo(at(tables(), "2026-03-01T02:00:00Z").coefficients().c());
    }

    @Test
    void aTableCutAnywhereGivesNoWrongValue() throws IOException {
        for (int length = 0; length < TABLE.length(); length++) {
            try {
                Products products = tables(TABLE.substring(0, length));
                assertThat(at(products, "2026-03-01T03:00:00Z").gradients().geeMm())
                        .isIn(0.0, 0.25);
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining(", line ");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.00126|1.26|line 3: a1 is 1.26",
                "4.00||line 3: this row gives gee_mm, but those above give gn_mm, gee_mm",
                "T06|T00|line 3: a row above has this time too",
                "gn_mm|gn_m|looks like gn_mm",
                "gee_mm|wavelength_nm|is for 0.125 nm, not for 532",
                "time,|when,|line 1: not a product"
            })
    void saysWhatIsWrongAndWhere(String from, String to, String message) {
        assertThatThrownBy(() -> tables(TABLE.replace(from, to == null ? "" : to)))
                .hasMessageContaining(message);
    }

    @Test
    void aProductOfTheOtherKindOfTelescopeIsRefused() {
        assertThatThrownBy(() -> read("a.v3gr_r", V3GR, OptionalDouble.of(532))).hasMessageContaining("are for radio");
        assertThatThrownBy(() -> read("a.csv", TABLE, OptionalDouble.empty())).hasMessageContaining("is optical");
        assertThatThrownBy(() -> read("a.vmf3o", V3GR, OptionalDouble.empty())).hasMessageContaining("VMF3o");
    }

    @Test
    void siteWiseGradientsAreTheSumOfTheirTwoParts() throws IOException {
        assertThatThrownBy(() -> read("a.v3gr_r", V3GR, OptionalDouble.empty()))
                .hasMessageContainingAll("line 3", "vmf_tables_dir");
        assertThatThrownBy(() -> read("a.v3gr_r", V3GR.replace("DISH", "DISH2"), OptionalDouble.empty()))
                .hasMessageContainingAll("no site DISH", "DISH2");

        String gradientsOnly = V3GR.replaceAll(" 0.001.* 5.00 5.00", "");
        var radio = new RadioTroposphere(SITE);
        new Products(read("a.grad_r", gradientsOnly, OptionalDouble.empty()))
                .apply(radio, Instant.parse("2026-03-01T03:00:00Z").toEpochMilli());
        assertThat(radio.gradients().gnMm()).isCloseTo(-0.45, within(1e-12));
        assertThat(radio.gradients().geMm()).isCloseTo(0.08, within(1e-12));
        assertThat(radio.mapping()).isEqualTo(Mapping.NMF);
    }
}
