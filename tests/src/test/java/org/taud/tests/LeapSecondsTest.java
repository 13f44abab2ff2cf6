package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.formats.testing.MadeLeapSeconds;
import org.taud.testing.Checkout;
import org.taud.testing.Csv;
import org.taud.testing.Json;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.FakeDate;
import org.taud.tests.rig.Lab;

/** Each case is a process of its own, since a list holds for a whole one. */
class LeapSecondsTest {
    private static final String EXPIRED = MadeLeapSeconds.list("2026-06-28");
    private static final String RENEWED = MadeLeapSeconds.list("2098-01-01");

    /** A made-up leap second at the end of 2027. */
    private static final String LEAP = MadeLeapSeconds.line("2028-01-01", 38);

    @TempDir
    Path folder;

    /** The environment is a command that sets variables, such as {@code env}. */
    private Process start(Lab lab, List<String> environment, String list, String... args) throws IOException {
        var command = new ArrayList<>(environment);
        command.add("TAUD_LEAP_SECONDS=" + Made.file(folder.resolve("leap-seconds.list"), list));
        command.add(Checkout.ROOT.resolve("taud").toString());
        command.addAll(List.of(args));
        return lab.start("taud", command);
    }

    /** A day on which the built-in list has expired, whatever today's date. */
    private static List<String> in2028() {
        return List.of(FakeDate.env("FAKETIME=@2028-01-02 12:00:00"));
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
            start(
                            lab,
                            List.of("env"),
                            list,
                            "vlbi delay --stations stations --sources sources --eop eop rows".split(" "))
                    .waitFor();
            return lab.output("taud");
        }
    }

    @Test
    void aNewLeapSecondIsTakenFromTheList() throws Exception {
        assertThat(delays(EXPIRED)).contains("UT1-TAI jumps");

        List<Map<String, String>> rows = new Command(0, delays(RENEWED + LEAP), "").rows();
        assertThat(rows).hasSize(3);
        assertThat(1000 * (Csv.number(rows.get(2), "delay_ns") - Csv.number(rows.get(0), "delay_ns")))
                .isCloseTo(2 * Csv.number(rows.get(1), "rate_ps_per_s"), within(1.0));
    }

    /** {@code LeapSecondListTest} has the other kinds of damage. */
    @Test
    void aBadListIsNamedAndLeftUnused() throws Exception {
        assertThat(delays(RENEWED.replace("\t37\t", "\t39\t") + LEAP))
                .contains("leap-seconds.list, line 30", "a change of one second", "is not used", "UT1-TAI jumps");
    }

    @Test
    void checkSaysThatTheListHasExpired() throws Exception {
        try (var lab = new Lab(folder)) {
            start(lab, in2028(), EXPIRED, "check", "--config", lab.config("").toString())
                    .waitFor();

            assertThat(lab.output("taud")).contains("leap seconds expired on 2027-06-28");
        }
    }

    @Test
    void theServiceWarnsOfAnExpiredListAndReadsItsSuccessor() throws Exception {
        try (var lab = new Lab(folder)) {
            lab.mosquitto();
            Client client = lab.client("test");
            start(lab, in2028(), EXPIRED, "run", "--config", lab.config("").toString());
            client.await("status", Json.has("leap_seconds_until", "2027-06-28T00:00:00.000Z"));
            Lab.await("the warning", 10, () -> lab.output("taud").contains("leap seconds expired on 2027-06-28"));

            Made.file(folder.resolve("leap-seconds.list"), RENEWED);
            client.await(
                    "status",
                    status -> status.get("leap_seconds_until").asText().startsWith("209"));
            assertThat(lab.output("taud")).containsOnlyOnce("expired");
        }
    }
}
