package org.taud.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taud.formats.testing.Made;
import org.taud.hal.simulation.Fault;
import org.taud.service.check.Check;
import org.taud.service.check.Grade;
import org.taud.service.check.Summary;
import org.taud.service.config.Config;
import org.taud.service.config.ConfigReader;
import org.taud.service.journal.Entry;
import org.taud.service.log.Log;
import org.taud.service.message.MeteoMessage;
import org.taud.service.message.schema.Payload;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;
import org.taud.testing.Json;

/** The verdicts and figures that docs/page.md gives, as far as they need no browser. */
class PageFiguresTest {
    private static final String SPARE = Configs.instrument("spare", "paroscientific-met") + "height_m = 1045.0\n";
    private static final String TABLES = Configs.MET + SPARE + Configs.TELESCOPES + Configs.testbed("monitor");
    private static final long NOW_MS = Made.START.toEpochMilli() / 1_680_000 * 1_680_000;

    private final Config config = ConfigReader.parse("test", Path.of(""), Configs.STATION + TABLES);
    private final SimulatedStation sim = new SimulatedStation(config);
    private final SnapshotReader snapshots = new SnapshotReader(config, sim.station.outbox());

    private Summary summary() {
        return snapshots.read(0, true).summary();
    }

    @Test
    void withoutAFaultNoCheckFailsAndEveryMeasurementIsChecked() {
        sim.run(60);

        assertThat(summary().grade()).isEqualTo(Grade.OK);
        assertThat(summary().reasons()).isEmpty();
        assertThat(summary().of(Check.Kind.MEASUREMENT))
                .extracting(Check::name)
                .containsExactly(
                        "meteo",
                        "telescope/laser/troposphere",
                        "telescope/dish/troposphere",
                        "gnss",
                        "clock",
                        "oscillator/rubidium");
        assertThat(summary().checks())
                .filteredOn(check -> check.state() != Check.State.PASSED)
                .extracting(Check::name, Check::state)
                .containsExactly(tuple("journal", Check.State.UNAVAILABLE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "spare|SILENCE|NOTICE|spare is silent|spare|true",
                "spare|STOPPED_FAN|NOTICE|spare's fan has stopped|spare|true",
                "met|DRIFT|SUSPECT|the barometers met and spare differ|meteo laser dish|true",
                "gps|NO_LOCK|SUSPECT|gps has no fix|gnss clock|true",
                "rubidium|SILENCE|STALE|no fresh reading from rubidium|clock rubidium|false"
            })
    void aFaultGivesItsVerdictAndIsNamedOnceWithAllThatItTouches(
            String instrument, Fault fault, Grade grade, String text, String subjects, boolean isMeasuring) {
        sim.run(60).fault(instrument, fault).run(70);

        assertThat(summary().grade()).isEqualTo(grade);
        assertThat(summary().reasons().get(0).grade()).isEqualTo(grade);
        assertThat(summary().reasons().get(0).text()).startsWith(text);
        assertThat(summary().reasons().get(0).subjects()).containsExactly(subjects.split(" "));
        assertThat(summary().isMeasuring()).isEqualTo(isMeasuring);
    }

    @Test
    void aWrongDateIsSuspect() {
        sim.run(60).dateErrorMs = 100_000;
        sim.run(15);

        assertThat(summary().grade()).isEqualTo(Grade.SUSPECT);
        assertThat(summary().failed(Check.Kind.DATE)).extracting(Check::grade).containsExactly(Grade.SUSPECT);
    }

    @Test
    void aJournalThatFailsIsANotice(@TempDir Path folder) throws IOException {
        Made.file(folder.resolve("state"), "a file where the folder should be");
        var failing = new SimulatedStation(folder, Configs.MET).run(10);
        Config itsConfig = ConfigReader.read(folder.resolve("station.toml").toString());

        Summary summary = new SnapshotReader(itsConfig, failing.station.outbox())
                .read(0, true)
                .summary();

        assertThat(summary.grade()).isEqualTo(Grade.NOTICE);
        assertThat(summary.reasons()).flatExtracting(Summary.Reason::subjects).containsExactly("journal");
    }

    @Test
    void withoutTheBrokerTheVerdictIsStaleButTheStationStillMeasures() {
        sim.run(60);
        Summary summary = snapshots.read(0, false).summary();

        assertThat(summary.grade()).isEqualTo(Grade.STALE);
        assertThat(summary.isMeasuring()).isTrue();
    }

    @Test
    void aLoopThatStandsStillForFiveSecondsIsTheOnlyReasonAndMakesAllStale() {
        sim.run(60).fault("spare", Fault.SILENCE).run(20);
        assertThat(summary().isMeasuring()).isTrue();
        assertThat(snapshots.read(4_999_999_999L, true).summary().isMeasuring()).isTrue();

        Summary stopped = snapshots.read(5_000_000_000L, true).summary();

        assertThat(stopped.isMeasuring()).isFalse();
        assertThat(stopped.reasons())
                .extracting(Summary.Reason::text)
                .containsExactly("the station loop is not running");
        assertThat(stopped.staleTopics()).hasSize(6);
    }

    @Test
    void aTargetWhosePredictionRunsOutIsAnEventAndNoFaultOfTheStation(@TempDir Path folder) throws IOException {
        Made.cpf(folder.resolve("targets/sat.cpf"), "sat", Made.START.minusSeconds(3560), 12, 0);
        var laser = new SimulatedStation(
                folder, Configs.MET + Configs.TELESCOPES.replace("532\n", "532\ntargets_dir = \"targets\"\n"));
        var reader = new SnapshotReader(
                ConfigReader.read(folder.resolve("station.toml").toString()), laser.station.outbox());

        laser.run(5).track("laser", "{\"target\":\"sat\"}").run(15);
        Json.assertQuality(laser.newest("telescope/laser/prediction"), "suspect", "the CPF ends");
        assertThat(reader.read(0, true).summary().grade()).isEqualTo(Grade.OK);
        laser.run(30);
        var events = new Events();
        events.addRefusal(reader.lastError());

        assertThat(texts(events)).singleElement().asString().contains("outside every CPF");
        assertThat(reader.read(0, true).summary().grade()).isEqualTo(Grade.OK);
    }

    @Test
    void theLastFiftyEventsAreKept() {
        var events = new Events();
        IntStream.rangeClosed(1, 51).forEach(i -> events.add(Log.Level.INFO, "event " + i));

        assertThat(texts(events)).hasSize(50).startsWith("event 51").endsWith("event 2");
    }

    @ParameterizedTest
    @CsvSource({"HOUR, 3600", "DAY, 86400", "WEEK, 604800"})
    void eachPointIsTheMeanOverOne360thOfTheSpan(WeatherHistory.Span span, long spanS) {
        long stepMs = 1000 * spanS / 360;
        var history = new WeatherHistory(config);
        history.update(meteo(800), NOW_MS - stepMs - 1);
        history.update(meteo(900), NOW_MS - stepMs);
        history.update(meteo(903), NOW_MS - 1);

        JsonNode plot = Json.parse(history.json(span, NOW_MS));

        assertThat(plot.get("step_s").asLong() * 360).isEqualTo(spanS);
        assertThat(plot.at("/sensors/0/pressure_hpa")).hasSize(360);
        assertThat(plot.at("/sensors/0/pressure_hpa/357").asDouble()).isEqualTo(800);
        assertThat(plot.at("/sensors/0/pressure_hpa/358").asDouble()).isEqualTo(901.5);
    }

    /** The first reading of each minute is 6 hPa lower than the five others, so a mean shows which were read. */
    @Test
    void theJournalGivesItsLastHourWholeAndOneReadingAMinuteBeforeThat(@TempDir Path folder) throws IOException {
        long nowMs = Made.START.toEpochMilli() + 7_200_000;
        var rows = new StringBuilder("# taud journal, format 1\n");
        for (long ms = Made.START.toEpochMilli(); ms < nowMs; ms += 10_000) {
            rows.append(Entry.time(ms) + ",met," + (ms % 60_000 == 0 ? 890 : 896) + ",10,50,running,1047.4,0.5,0,0\n");
        }
        Made.file(folder.resolve("state/test/journal/meteo/2027-03-01.csv"), rows.toString());
        Config stored = ConfigReader.read(Made.file(folder.resolve("station.toml"), Configs.STATION + Configs.MET)
                .toString());
        var history = new WeatherHistory(stored);

        history.load(stored, nowMs);

        JsonNode hpa = Json.parse(history.json(WeatherHistory.Span.DAY, nowMs)).at("/sensors/0/pressure_hpa");
        assertThat(IntStream.range(329, 344).mapToDouble(i -> hpa.get(i).asDouble()))
                .containsOnly(890.5);
        assertThat(IntStream.range(344, 359).mapToDouble(i -> hpa.get(i).asDouble()))
                .containsOnly(895.5);
    }

    private static Payload<MeteoMessage> meteo(double pressureHpa) {
        String json = "{\"sensors\":{\"met\":{\"pressure_hpa\":" + pressureHpa + "}}}";
        return Payload.parse(MeteoMessage.class, json.getBytes(UTF_8)).orElseThrow();
    }

    private static List<String> texts(Events events) {
        PayloadWriter<PageJson.State> out = PayloadWriter.of(PageJson.State.class);
        events.write(out);
        return Json.parse(out.finish()).findValuesAsText("text");
    }
}
