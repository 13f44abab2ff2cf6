package org.taud.models.troposphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taud.models.geodesy.Site;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;

/** The slants of {@code tests/vectors}, which a separate implementation computed. */
class SlantVectorsTest {
    private static Troposphere model(Map<String, String> row) {
        var site = new Site(
                Csv.number(row, "latitude_deg"), Csv.number(row, "longitude_deg"), Csv.number(row, "height_m"));
        if (!row.containsKey("wavelength_nm")) {
            return new RadioTroposphere(site);
        }
        var optical = new OpticalTroposphere(site, Csv.number(row, "wavelength_nm"));
        if (row.containsKey("a1")) {
            optical.useCoefficients(Csv.number(row, "a1"), Csv.number(row, "a2"), Csv.number(row, "a3"));
            optical.gradients()
                    .set(
                            Csv.number(row, "gn_mm"),
                            Csv.number(row, "ge_mm"),
                            Csv.number(row, "gnn_mm"),
                            Csv.number(row, "gne_mm"),
                            Csv.number(row, "gee_mm"));
        }
        return optical;
    }

    @ParameterizedTest
    @ValueSource(strings = {"fcula", "nmf", "pmf-gradients"})
    void everyDelayIsRightToTheNinthDecimal(String name) throws IOException {
        List<Map<String, String>> rows = Csv.read(Checkout.vectors("slant-" + name + ".csv"));

        assertThat(rows)
                .hasSize(200)
                .extracting(row -> Csv.number(row, "elevation_deg"))
                .contains(3.0, 90.0);
        for (Map<String, String> row : rows) {
            Troposphere model = model(row);
            model.setWeather(
                    Instant.parse(row.get("time")).toEpochMilli(),
                    Csv.number(row, "pressure_hpa"),
                    Csv.number(row, "temperature_c"),
                    Csv.number(row, "humidity_pct"));
            double slantM = model.slantM(Csv.number(row, "azimuth_deg"), Csv.number(row, "elevation_deg"));
            Map<String, Double> delaysM = model instanceof RadioTroposphere
                    ? Map.of("slant_m", slantM, "zhd_m", model.zhdM(), "zwd_m", model.zwdM())
                    : Map.of("slant_m", slantM, "zenith_m", model.zenithM());

            delaysM.forEach((column, delayM) -> assertThat(delayM)
                    .as("%s of %s", column, row)
                    .isCloseTo(Csv.number(row, "expected_" + column), within(5e-10)));
        }
    }
}
