package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.Json;
import org.taud.testing.RealData;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.FakeDate;
import org.taud.tests.rig.Lab;

/** Each case is a process of its own, since a list holds for a whole one. */
class LeapSecondsTest {
    private static final String EXPIRY = "3991593600";

    /** A made-up leap second at the end of 2027, in a list that holds until 2098. */
    private static final String LEAP = "4039286400 38\n";

    private static final String FAR_EXPIRY = "6248361600";

    @TempDir
    Path folder;

    private final String real = Files.readString(RealData.file("vlbi/eop/leap-seconds.list"));

    LeapSecondsTest() throws IOException {}

    /** Starts taud on a day when the built-in list has expired, whatever today's date. */
    private Process start(Lab lab, String list, String... args) throws IOException {
        Path file = Made.file(folder.resolve("leap-seconds.list"), list);
        var command =
                new ArrayList<>(List.of(FakeDate.env("FAKETIME=@2028-01-02 12:00:00", "TAUD_LEAP_SECONDS=" + file)));
        command.add(Checkout.ROOT.resolve("taud").toString());
        command.addAll(List.of(args));
        return lab.start("taud", command);
    }

    private String delays(String list) throws Exception {
        Made.file(
                folder.resolve("eop"),
                Made.finalsRow(61_769, 0, 0, -0.5, 0)
                        + Made.finalsRow(61_770, 0, 0, -0.5, 0)
                        + Made.finalsRow(61_771, 0, 0, 0.5, 0)
                        + Made.finalsRow(61_772, 0, 0, 0.5, 0));
        Made.file(folder.resolve("stations"), "name,x_m,y_m,z_m\nA,3200000,0,5500000\nB,-3200000,0,5500000\n");
        Made.file(folder.resolve("sources"), "name,ra_deg,dec_deg\nQ,10,60\n");
        Made.file(
                folder.resolve("rows"),
                "time,station1,station2,source\n2027-12-31T23:59:59Z,A,B,Q\n2027-12-31T23:59:60Z,A,B,Q\n2028-01-01T00:00:00Z,A,B,Q\n");
        try (var lab = new Lab(folder)) {
            start(lab, list, "vlbi", "delay", "--stations", "stations", "--sources", "sources", "--eop", "eop", "rows")
                    .waitFor();
            return lab.output("taud");
        }
    }

    @Test
    void aNewLeapSecondIsTakenFromTheList() throws Exception {
        assertThat(delays(real)).contains("UT1-TAI jumps");

        List<Map<String, String>> rows = new Command(0, delays(real.replace(EXPIRY, FAR_EXPIRY) + LEAP), "").rows();
        assertThat(rows).hasSize(3);
        assertThat(1000 * (Csv.number(rows.get(2), "delay_ns") - Csv.number(rows.get(0), "delay_ns")))
                .isCloseTo(2 * Csv.number(rows.get(1), "rate_ps_per_s"), within(1.0));
    }

    @ParameterizedTest
    @CsvSource({
        "'3692217600      37','3692217600      39',a change of one second",
        "3692217600,3723753600,differs from the leap seconds",
        "'#@','#',no line #@"
    })
    void aBadListIsNamedAndLeftUnused(String from, String to, String message) throws Exception {
        assertThat(delays(real.replace(EXPIRY, FAR_EXPIRY).replace(from, to) + LEAP))
                .contains("leap-seconds.list, line ", message, "is not used", "UT1-TAI jumps");
    }

    @Test
    void theServiceWarnsOfAnExpiredListAndTakesUpItsSuccessor() throws Exception {
        try (var lab = new Lab(folder)) {
            lab.mosquitto();
            Client client = lab.client("test");
            start(lab, real, "run", "--config", lab.config("").toString());
            client.await("status", Json.has("leap_seconds_until", "2027-06-28T00:00:00.000Z"));
            Lab.await("the warning", 10, () -> lab.output("taud").contains("leap seconds expired on 2027-06-28"));

            Made.file(folder.resolve("leap-seconds.list"), real.replace(EXPIRY, FAR_EXPIRY));
            client.await(
                    "status",
                    status -> status.get("leap_seconds_until").asText().startsWith("209"));
            assertThat(lab.output("taud")).containsOnlyOnce("expired");
        }
    }
}
