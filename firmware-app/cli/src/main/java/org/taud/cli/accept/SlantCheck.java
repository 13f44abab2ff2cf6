package org.taud.cli.accept;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.taud.cli.board.PublishedTroposphere;
import org.taud.formats.json.JsonWriter;
import org.taud.service.mqtt.Connection;
import org.taud.service.topic.Message;
import org.taud.service.topic.Topics;

/** Asks a telescope for slants, and holds each against what equipment would compute from {@code troposphere}. */
record SlantCheck(Topics topics, Connection connection, Witness witness) {
    private static final int QUESTIONS = 20;
    private static final long ANSWER_WITHIN_NS = 2_000_000_000;
    private static final double AGREE_WITHIN_M = 1e-5;

    Finding of(String telescope) throws IOException, InterruptedException {
        String subject = "telescope/" + telescope + "/slant";
        String troposphere = "telescope/" + telescope + "/troposphere";
        double worstM = 0;
        long slowestNs = 0;
        for (int i = 0; i < QUESTIONS; i++) {
            double azimuthDeg = 360.0 * i / QUESTIONS;
            double elevationDeg = 10 + 80.0 * i / QUESTIONS;
            Message earlier = witness.newest(troposphere);
            long askedNs = System.nanoTime();
            Message answer = ask(telescope, azimuthDeg, elevationDeg).orElse(null);
            if (answer == null) {
                return new Finding(false, subject, "no answer in 2 s; may this user publish pointings?");
            }
            slowestNs = Math.max(slowestNs, System.nanoTime() - askedNs);
            if (!answer.text("quality").equals("ok")) {
                return new Finding(false, subject, answer.text("quality") + ": " + answer.text("reasons"));
            }
            // A reading may have come between the question and the answer.
            worstM = Math.max(
                    worstM,
                    Stream.of(earlier, witness.newest(troposphere))
                            .mapToDouble(model -> Math.abs(answer.number("slant_m")
                                    - PublishedTroposphere.slantM(model, azimuthDeg, elevationDeg)))
                            .min()
                            .orElseThrow());
        }
        return new Finding(
                worstM < AGREE_WITHIN_M,
                subject,
                String.format(
                        Locale.ROOT,
                        "%d answers, within %.4f mm of the published model; the slowest took %.1f ms",
                        QUESTIONS,
                        1000 * worstM,
                        slowestNs / 1e6));
    }

    private Optional<Message> ask(String telescope, double azimuthDeg, double elevationDeg)
            throws IOException, InterruptedException {
        String id = "accept-" + UUID.randomUUID();
        JsonWriter request = new JsonWriter(128)
                .begin()
                .text("id", id)
                .decimal("azimuth_deg", azimuthDeg, 6)
                .decimal("elevation_deg", elevationDeg, 6)
                .end();
        witness.forgetAnswers();
        connection.send(
                topics.ofTelescope(telescope, "pointing"), request.toString().getBytes(UTF_8), false);
        return witness.answerTo(id, System.nanoTime() + ANSWER_WITHIN_NS);
    }
}
