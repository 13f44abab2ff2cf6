package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taud.testing.Json.has;

import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.formats.testing.Made;
import org.taud.testing.Configs;
import org.taud.tests.rig.Audited;
import org.taud.tests.rig.Lab;

class AcceptTest {
    @Test
    void passesAWorkingStationAndReportsWhatFails(@TempDir Path folder) throws Exception {
        try (var station = new Audited(folder)) {
            Lab lab = station.lab;
            lab.mosquitto();
            Process cable = station.plugIn();
            Made.product(
                    folder.resolve("laser/pmf.csv"),
                    Instant.now().minusSeconds(600),
                    7200,
                    "0.00125,0.0028,0.06,1,-2",
                    "0.00125,0.0028,0.06,1,-2");
            Path config =
                    lab.config(Configs.MET + Configs.TELESCOPES.replace("532\n", "532\nproducts_dir = \"laser\"\n"));
            station.run(config);
            lab.client("test")
                    .await("telescope/laser/troposphere", has("quality", "ok").and(has("mapping", "pmf")));

            Process accept = lab.taud("accept", "--config", config, "--duration", 3, "--unplug");
            Lab.await("its request", 40, () -> lab.output("accept").contains("Unplug met"));
            cable.destroy();
            Lab.await("its next", 20, () -> lab.output("accept").contains("Plug met in"));
            station.plugIn();
            assertThat(accept.waitFor()).as(lab.output("accept")).isZero();
            assertThat(lab.output("accept"))
                    .contains(
                            "ok      telescope/laser/slant: 20 answers, within 0.0000 mm", "found again", "Accepted.");

            Process again = lab.taud("accept", "--config", config, "--duration", 3);
            Lab.await("its start", 40, () -> lab.output("accept").contains("Listening"));
            lab.shell("printf '$WIXDR,P,.88\\377\\r\\n' >met.far");
            assertThat(again.waitFor()).isEqualTo(1);
            assertThat(lab.output("accept"))
                    .containsPattern("FAILED  met: \\d+ good frames, 1 bad")
                    .contains("Not accepted");
        }
    }
}
