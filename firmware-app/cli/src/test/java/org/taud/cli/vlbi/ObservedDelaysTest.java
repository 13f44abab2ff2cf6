package org.taud.cli.vlbi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.models.geodesy.Site;
import org.taud.models.math.LeastSquares;
import org.taud.models.troposphere.RadioTroposphere;
import org.taud.testing.Csv;
import org.taud.testing.NeedsRealData;
import org.taud.testing.RealData;

/** An hour of real group delays from Kokee to Wettzell (IVS session 18JUL17XU), against {@code vlbi delay} and {@code slant}. */
class ObservedDelaysTest {
    private static final double NS_PER_M = 1e9 / 299_792_458;

    /** The IVS's frame of 2014, since the file's own positions are stale; the axis offsets are the file's. */
    private static final String STATIONS = """
            name,x_m,y_m,z_m,vx_m_per_year,vy_m_per_year,vz_m_per_year,epoch,axis_offset_m
            KOKEE,-5543837.698,-2054567.352,2387852.201,-0.0094,0.0629,0.0324,2005.0,0.5182
            WETTZELL,4075539.758,931735.400,4801629.450,-0.0160,0.0170,0.0101,2005.0,0
            """;

    private static final List<Site> SITES = List.of(
            Site.ofCartesian(-5543837.698, -2054567.352, 2387852.201),
            Site.ofCartesian(4075539.758, 931735.400, 4801629.450));

    @TempDir
    Path folder;

    /** The fields of one observation's cards, by each card's number. */
    private record Cards(Map<Integer, String[]> fields) {
        double number(int card, int field) {
            return Double.parseDouble(fields.get(card)[field]);
        }

        Instant time() {
            return LocalDateTime.of(2018, 7, 17, (int) number(1, 6), (int) number(1, 7), (int) number(1, 8))
                    .toInstant(ZoneOffset.UTC);
        }
    }

    private static List<Cards> goodObservations() throws IOException {
        var all = new TreeMap<Integer, Cards>();
        for (String line : Files.readAllLines(RealData.file("vlbi/ngs/18JUL17XU_N004"))) {
            if (line.matches(".{70} +\\d{3,4}")) {
                int code = Integer.parseInt(line.substring(70).strip());
                all.computeIfAbsent(code / 100, key -> new Cards(new HashMap<>()))
                        .fields
                        .put(code % 100, line.strip().split(" +"));
            }
        }
        return all.values().stream().filter(cards -> cards.number(2, 4) == 0).toList();
    }

    private static double hydrostaticNs(Cards cards, int station, double elevationDeg) {
        var air = new RadioTroposphere(SITES.get(station));
        air.setWeather(cards.time().toEpochMilli(), cards.number(6, 2 + station), cards.number(6, station), 0);
        return NS_PER_M * air.slantM(0, elevationDeg);
    }

    @Test
    @NeedsRealData
    void aClockAndTwoWetDelaysExplainWhatIsLeft() throws IOException {
        List<Cards> good = goodObservations();
        Path scans = Made.file(
                folder.resolve("scans.csv"),
                "time,station1,station2,source\n"
                        + good.stream()
                                .map(cards -> cards.time() + ",KOKEE,WETTZELL,"
                                        + cards.fields.get(1)[2].replace("OJ287", "0851+202"))
                                .collect(Collectors.joining("\n")));
        Command run = Command.run(
                "vlbi",
                "delay",
                "--stations",
                Made.file(folder.resolve("stations.csv"), STATIONS),
                "--sources",
                RealData.file("vlbi/catalogs/icrf3sx.txt"),
                "--eop",
                RealData.file("vlbi/eop/finals2000A.excerpt"),
                scans);
        assertThat(run.rows()).as(run.err()).hasSize(18);

        var columns = new double[5][good.size()];
        var weighted = new double[good.size()];
        for (int i = 0; i < good.size(); i++) {
            Cards cards = good.get(i);
            Map<String, String> model = run.rows().get(i);
            double up1Deg = Csv.number(model, "elevation1_deg");
            double up2Deg = Csv.number(model, "elevation2_deg");
            double weight = 1 / cards.number(9, 1);
            double hours = Duration.between(good.get(0).time(), cards.time()).toSeconds() / 3600.0;
            double observedNs = cards.number(2, 0) - cards.number(8, 0) + cards.number(5, 1) - cards.number(5, 0);
            weighted[i] = weight
                    * (observedNs
                            - Csv.number(model, "delay_ns")
                            - hydrostaticNs(cards, 1, up2Deg)
                            + hydrostaticNs(cards, 0, up1Deg));
            double[] partials = {
                1,
                hours,
                hours * hours,
                -new RadioTroposphere(SITES.get(0)).wetMapping(up1Deg),
                new RadioTroposphere(SITES.get(1)).wetMapping(up2Deg)
            };
            for (int column = 0; column < columns.length; column++) {
                columns[column][i] = weight * partials[column];
            }
        }
        var fit = new LeastSquares(List.of(columns), weighted);
        double rmsPs =
                1000 * Math.sqrt(LeastSquares.sumOfSquares(fit.residuals()) / LeastSquares.sumOfSquares(columns[0]));
        System.out.printf(
                "observed delays: %.1f ps weighted rms; wet zenith delays %.3f and %.3f m%n",
                rmsPs, fit.coefficient(3) / NS_PER_M, fit.coefficient(4) / NS_PER_M);

        assertThat(Math.round(rmsPs)).isLessThanOrEqualTo(50);
        assertThat(List.of(fit.coefficient(3), fit.coefficient(4))).allMatch(ns -> ns > 0 && ns < 0.4 * NS_PER_M);
    }
}
