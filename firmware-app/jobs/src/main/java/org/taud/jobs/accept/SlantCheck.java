package org.taud.jobs.accept;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.taud.service.message.PointingMessage;
import org.taud.service.message.Quality;
import org.taud.service.message.SlantMessage;
import org.taud.service.message.TroposphereMessage;
import org.taud.service.message.WithQuality;
import org.taud.service.message.schema.Payload;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.mqtt.Connection;
import org.taud.service.topic.Topics;

/** Asks a telescope for slants, and compares each with what equipment would compute from {@code troposphere}. */
record SlantCheck(Topics topics, Connection connection, StationListener listener) {
    private static final int QUESTIONS = 20;
    private static final long ANSWER_WITHIN_NS = 2_000_000_000;
    private static final double AGREE_WITHIN_M = 1e-5;

    Result of(String telescope) throws IOException, InterruptedException {
        String subject = SlantMessage.TOPIC.path(telescope);
        double worstM = 0;
        long slowestNs = 0;
        for (int i = 0; i < QUESTIONS; i++) {
            double azimuthDeg = 360.0 * i / QUESTIONS;
            double elevationDeg = 10 + 80.0 * i / QUESTIONS;
            Payload<TroposphereMessage> earlier = listener.newest(TroposphereMessage.TOPIC, telescope);
            long askedNs = System.nanoTime();
            Payload<SlantMessage> answer =
                    ask(telescope, azimuthDeg, elevationDeg).orElse(null);
            if (answer == null) {
                return new Result(false, subject, "no answer in 2 s; may this user publish pointings?");
            }
            slowestNs = Math.max(slowestNs, System.nanoTime() - askedNs);
            if (!answer.is(SlantMessage.QUALITY, Quality.OK)) {
                return new Result(false, subject, WithQuality.describe(answer));
            }
            // A reading may have come between the question and the answer.
            worstM = Math.max(
                    worstM,
                    Stream.of(earlier, listener.newest(TroposphereMessage.TOPIC, telescope))
                            .mapToDouble(model -> Math.abs(answer.number(SlantMessage.SLANT_M)
                                    - PublishedTroposphere.slantM(model, azimuthDeg, elevationDeg)))
                            .min()
                            .orElseThrow());
        }
        return new Result(
                worstM < AGREE_WITHIN_M,
                subject,
                String.format(
                        Locale.ROOT,
                        "%d answers, within %.4f mm of the published model; the slowest took %.1f ms",
                        QUESTIONS,
                        1000 * worstM,
                        slowestNs / 1e6));
    }

    private Optional<Payload<SlantMessage>> ask(String telescope, double azimuthDeg, double elevationDeg)
            throws IOException, InterruptedException {
        String id = "accept-" + UUID.randomUUID();
        String request = PayloadWriter.of(PointingMessage.class)
                .put(PointingMessage.ID, id)
                .put(PointingMessage.AZIMUTH_DEG, azimuthDeg)
                .put(PointingMessage.ELEVATION_DEG, elevationDeg)
                .finish();
        listener.clearAnswers();
        connection.send(topics.of(PointingMessage.TOPIC, telescope), request.getBytes(UTF_8), false);
        return listener.awaitAnswer(id, System.nanoTime() + ANSWER_WITHIN_NS);
    }
}
