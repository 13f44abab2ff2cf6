package org.taud.tests.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.taud.formats.testing.Made;
import org.taud.models.time.Utc;
import org.taud.testing.Configs;
import org.taud.testing.Json;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;

/** The service with seven instruments on pseudo-terminals, two tracking telescopes, the page, a week's journal and Mosquitto. */
final class FullStation {
    static final String LASER = "taud/test/telescope/laser";

    private static final List<String> MODELS = List.of(
            "paroscientific-met", "vaisala-ptu", "vaisala-wxt", "paroscientific-barometer", "gnss", "ticc", "prs10");

    final Equipment equipment;

    private final Lab lab;
    private final int httpPort = Lab.freePort();
    private final Path config;
    private Process taud;

    FullStation(Lab lab) throws Exception {
        this.lab = lab;
        lab.mosquitto();
        var simulate = new ArrayList<Object>(List.of("simulate"));
        for (String model : MODELS) {
            lab.cable(model);
            simulate.addAll(List.of(model, "--port", model + ".far"));
        }
        lab.taud(simulate.toArray());
        Instant now = Instant.now().truncatedTo(ChronoUnit.MINUTES);
        Inputs.journal(lab.folder.resolve("state"), now.minus(7, ChronoUnit.DAYS), 7, MODELS.get(0), MODELS.get(1));
        Made.cpf(lab.folder.resolve("targets/ball.cpf"), "ball", now.minusSeconds(3600), 288, 0);
        Made.product(
                lab.folder.resolve("laser/pmf.csv"), now, 86_400, "0.00124,0.0028,0.06,1,0", "0.00125,0.0028,0.06,0,1");
        Made.finals(lab.folder.resolve("radio/finals2000A.all"), Utc.of(now).mjd() - 2, 20, 1e-5);
        Made.file(lab.folder.resolve("radio/sources.csv"), "name,ra_deg,dec_deg\nQ,30,75\n");
        Files.createDirectory(lab.folder.resolve("dish"));
        Inputs.grid(lab.folder.resolve("grid"), now);
        Made.cpf(lab.folder.resolve("week.cpf"), "ball", now.minusSeconds(3600), 2016, 1);
        config = Made.file(
                lab.folder.resolve("station.toml"),
                Configs.STATION.replace("1047.4", "539.4")
                        + "state_dir = \"state\"\n[mqtt]\nurl = \"" + lab.url() + "\"\n"
                        + "[http]\nlisten = \"127.0.0.1:" + httpPort + "\"\n"
                        + MODELS.stream()
                                .map(model -> Configs.instrument(model, model))
                                .collect(Collectors.joining())
                        + Configs.TELESCOPES_WITH_FOLDERS
                                .replace("1050.2", "541")
                                .replace("1062.0", "552")
                        + "targets_dir = \"radio\"\n[clock]\ncounter = \"ticc\"\noscillator = \"prs10\"\nmode = \"steer\"\n");
        equipment = lab.closeLater(new Equipment(lab.url()));
    }

    /** Returns once both telescopes track and the page has its history. */
    Process start() throws Exception {
        try (Client client = new Client(lab.url(), "test")) {
            taud = lab.taud("run", "--config", config);
            client.await("telescope/laser/troposphere", Json.has("mapping", "pmf"));
            Lab.await("the history", 60, () -> page("/page/state").contains("\"loading\":false"));
            client.publish("telescope/laser/track", "{\"target\":\"ball\"}");
            client.publish("telescope/dish/track", "{\"target\":\"Q\"}");
            client.next("telescope/laser/prediction");
            client.next("telescope/dish/delay");
        }
        return taud;
    }

    /** A global grid and a week's CPF arrive anew. */
    void deliverFiles() throws IOException {
        for (String name : List.of("dish/grid", "targets/week.cpf")) {
            Path at = lab.folder.resolve(name);
            Files.move(
                    Files.copy(lab.folder.resolve(at.getFileName()), at.resolveSibling(".part")),
                    at,
                    StandardCopyOption.ATOMIC_MOVE);
        }
    }

    String page(String path) {
        try (InputStream in =
                URI.create("http://127.0.0.1:" + httpPort + path).toURL().openStream()) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
