package org.taud.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.testing.Made;
import org.taud.hal.simulation.Fault;
import org.taud.models.time.LeapSeconds;
import org.taud.models.time.Utc;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Json;
import org.taud.tests.rig.Audited;

/** Days of a whole station, with a fault every three hours, over a new year with a leap second. */
@Tag("own-process")
class MonthScenarioTest {
    private static final int DAYS = Integer.getInteger("taud.days", 2);
    private static final Instant NEW_YEAR = Instant.parse("2028-01-01T00:00:00Z");
    private static final int FAULT_EVERY_S = 3 * 3600;
    private static final int FAULT_FOR_S = 900;
    private static final List<Map.Entry<String, Fault>> FAULTS = List.of(
            Map.entry("met", Fault.SILENCE),
            Map.entry("counter", Fault.GARBAGE),
            Map.entry("gps", Fault.NO_LOCK),
            Map.entry("met", Fault.GARBAGE),
            Map.entry("rubidium", Fault.RESET),
            Map.entry("spare", Fault.DEAD_PROBE),
            Map.entry("rubidium", Fault.SILENCE));

    private final Instant start = NEW_YEAR.minus(Duration.ofHours(12L * DAYS));
    private final Set<String> seen = new HashSet<>();
    private SimulatedStation simulated;
    private double worstHpa;
    private double worstNs;
    private double trueAtPulseNs;

    private static void announceLeapSecond() {
        var steps = new ArrayList<LeapSeconds.Step>();
        int mjd = Utc.mjdOf(NEW_YEAR.toEpochMilli());
        for (int day = 41_317; day < mjd; day++) {
            if (steps.isEmpty() || LeapSeconds.taiMinusUtcS(day) != LeapSeconds.taiMinusUtcS(day - 1)) {
                steps.add(new LeapSeconds.Step(day, LeapSeconds.taiMinusUtcS(day)));
            }
        }
        steps.add(new LeapSeconds.Step(mjd, LeapSeconds.taiMinusUtcS(mjd) + 1));
        LeapSeconds.update(steps, mjd + 180);
    }

    /** The serial collector leaves some dead objects in place in three collections of four. */
    private static long liveHeapKb() {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            System.gc();
            least = Math.min(
                    least,
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
        }
        return least / 1024;
    }

    /** Linux repeats 23:59:59, and a receiver says 23:59:60. */
    private void second(long elapsedS, boolean hasFix) {
        trueAtPulseNs = simulated.trueOffsetNs();
        boolean isLeap = start.plusSeconds(elapsedS).equals(NEW_YEAR);
        simulated.dateErrorMs -= isLeap ? 1000 : 0;
        LocalDateTime time = LocalDateTime.ofEpochSecond(
                (simulated.world.unixMs() + simulated.dateErrorMs) / 1000, 0, ZoneOffset.UTC);
        String rmc = "GPRMC," + twoDigits(time.getHour(), time.getMinute(), isLeap ? 60 : time.getSecond()) + ".00,"
                + (hasFix ? "A" : "V") + ",4704.028,N,01529.602,E,0,0,"
                + twoDigits(time.getDayOfMonth(), time.getMonthValue(), time.getYear() % 100) + ",,";
        simulated
                .receive(
                        "gps",
                        "$" + rmc + "*"
                                + HexFormat.of().withUpperCase().toHexDigits((byte)
                                        rmc.chars().reduce(0, (a, b) -> a ^ b))
                                + "\r\n")
                .run(1);
    }

    private static String twoDigits(int a, int b, int c) {
        return Integer.toString(1_000_000 + a * 10_000 + b * 100 + c).substring(1);
    }

    private static double field(String payload, String name) {
        int from = payload.indexOf("\"" + name + "\":") + name.length() + 3;
        return Double.parseDouble(payload.substring(from, payload.indexOf(',', from)));
    }

    private void audit(String topic, String payload) {
        boolean isOk = payload.startsWith("ok", payload.indexOf("\"quality\":") + 11);
        if (topic.endsWith("/meteo") && isOk) {
            worstHpa = Math.max(worstHpa, Math.abs(field(payload, "pressure_hpa") - simulated.world.pressureHpa()));
        } else if (topic.endsWith("/clock") && isOk) {
            worstNs = Math.max(worstNs, Math.abs(field(payload, "offset_ns") - trueAtPulseNs));
        } else if (topic.endsWith("/clock") && payload.contains("holdover")) {
            seen.add("holdover");
        } else if (topic.endsWith("/gnss") && isOk && payload.contains("2027-12-31T23:59:60")) {
            seen.add("leap second");
        } else if (topic.endsWith("/prediction") && isOk) {
            seen.add("prediction");
        }
    }

    private void day(int day, Path folder) throws IOException {
        Instant midnight = start.plus(Duration.ofDays(day));
        Made.cpf(folder.resolve("targets/sat" + day + ".cpf"), "sat", midnight.minusSeconds(1800), 24, day);
        Made.product(
                folder.resolve("laser/" + day + ".csv"),
                midnight.minusSeconds(3600),
                93_600,
                "0.00125,0.0028,0.06,1,1",
                "0.00126,0.0029,0.061,2,2");
        for (long s = 86_400L * day; s < 86_400L * (day + 1); s++) {
            Map.Entry<String, Fault> fault = FAULTS.get((int) (s / FAULT_EVERY_S % FAULTS.size()));
            long intoFaultS = s % FAULT_EVERY_S - 3600;
            boolean isReceivers = fault.getKey().equals("gps");
            if (!isReceivers && (intoFaultS == 0 || intoFaultS == FAULT_FOR_S)) {
                simulated.fault(fault.getKey(), intoFaultS == 0 ? fault.getValue() : Fault.NONE);
            }
            if (s % 600 == 60 && s % 86_400 < 1200) {
                offer("telescope/laser/track", s % 86_400 == 60 ? "{\"target\":\"sat\"}" : "{\"target\":null}");
            } else if (s % 60 == 0) {
                offer("telescope/dish/pointing", s % 3600 == 0 ? "{broken" : Audited.AT_20);
            }
            second(s, !(isReceivers && intoFaultS >= 0 && intoFaultS < FAULT_FOR_S));
        }
        simulated.errors.clear();
    }

    private void offer(String topic, String payload) {
        simulated.station.inbox().offer("taud/test/" + topic, payload.getBytes(UTF_8));
    }

    @Test
    void staysRightAndSmall(@TempDir Path folder) throws IOException {
        announceLeapSecond();
        simulated = new SimulatedStation(
                folder,
                Configs.instrument("met", "paroscientific-met")
                        + Configs.instrument("spare", "paroscientific-met")
                        + Configs.TELESCOPES_WITH_FOLDERS
                        + Configs.testbed("steer"));
        simulated.tickMs = 250;
        simulated.scanEveryMs = 30_000;
        simulated.dateErrorMs = start.toEpochMilli() - SimulatedStation.START_MS;
        simulated.fault("gps", Fault.SILENCE).listener = this::audit;
        var heapKb = new ArrayList<Long>();
        for (int day = 0; day < DAYS; day++) {
            day(day, folder);
            heapKb.add(liveHeapKb());
            assertThat(simulated.newest("clock").get("state").asText()).isEqualTo("locked");
            Json.assertQuality(simulated.newest("telescope/laser/troposphere"), "ok", "");
        }
        System.out.printf(
                "live heap by day, kB: %s; ok values were off by up to %.3f hPa and %.1f ns; %d lines of log%n",
                heapKb, worstHpa, worstNs, simulated.log.size());
        assertThat(heapKb).allSatisfy(kb -> assertThat(kb - heapKb.get(0)).isLessThan(500));
        assertThat(worstHpa).isLessThan(0.05);
        assertThat(worstNs).isLessThan(20);
        assertThat(seen).containsExactlyInAnyOrder("holdover", "leap second", "prediction");
        assertThat(simulated.log).hasSizeLessThan(20 * DAYS).noneMatch(line -> line.startsWith("date"));
        assertThat(simulated.newest("status").at("/journal/dropped").asInt(-1)).isZero();
    }
}
