package org.taud.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.taud.testing.ManualPage.codeWords;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.taud.hal.driver.Options;
import org.taud.hal.reading.Weather;
import org.taud.hal.simulation.Fault;
import org.taud.testing.ManualPage;

/** Holds the models to the tables of the manual. */
class DocumentedModelsTest {
    private static final ManualPage PAGE = ManualPage.read("instruments.md");

    private static List<String> modelsWith(Fault fault) {
        return Arrays.stream(Model.values())
                .filter(model -> new Dialogue(model, null).simulator.faults().contains(fault))
                .map(Model::toString)
                .toList();
    }

    @Test
    void everyModelIsListedWithItsLineSettings() {
        var documented = new HashMap<String, String>();
        for (List<String> row : PAGE.table("Model")) {
            String line = row.get(2).split(";")[0].replace("I2C", "");
            codeWords(row.get(0)).forEach(model -> documented.put(model, line));
        }

        assertThat(documented)
                .isEqualTo(Arrays.stream(Model.values())
                        .collect(Collectors.toMap(
                                Model::toString,
                                model -> model.line().baud() == 0
                                        ? ""
                                        : model.line().toString())));
    }

    @Test
    void everyOptionIsListedWithItsModels() {
        Map<String, List<String>> documented = new HashMap<>();
        List<String> models = List.of();
        for (List<String> row : PAGE.section("Options").table("Key")) {
            models = row.get(1).equals("the same") ? models : codeWords(row.get(1));
            documented.put(codeWords(row.get(0)).get(0), models);
        }

        for (Model model : Model.values()) {
            assertThat(documented.keySet())
                    .as("%s", model)
                    .filteredOn(key -> documented.get(key).contains(model.toString()))
                    .containsExactlyInAnyOrderElementsOf(model.check(Options.none()));
        }
    }

    @Test
    void theSimulatorsHaveTheListedFaults() {
        for (Fault fault : List.of(Fault.SILENCE, Fault.GARBAGE, Fault.RESET, Fault.STUCK)) {
            assertThat(modelsWith(fault)).hasSameSizeAs(Model.values());
        }
        assertThat(modelsWith(Fault.DRIFT))
                .isEqualTo(Arrays.stream(Model.values())
                        .filter(model -> model.role() == Role.METEO)
                        .map(Model::toString)
                        .toList());
        assertThat(modelsWith(Fault.STOPPED_FAN)).containsExactly("paroscientific-met");
        assertThat(modelsWith(Fault.NO_LOCK)).containsExactly("gnss", "prs10", "csac", "scpi-gpsdo");
    }

    @Test
    void aSimulatedBarometerDriftsBySixTenthsOfAHectopascalInThirtySeconds() throws IOException {
        var met = new Dialogue(Model.PAROSCIENTIFIC_MET, null).run(1).fault(Fault.DRIFT);
        for (double driftHpa : new double[] {0.3, 0.6, 0.6}) {
            assertThat(met.run(15).wire.last(Weather.class).pressureHpa - met.world.pressureHpa())
                    .isCloseTo(driftHpa, within(0.015));
        }
    }
}
