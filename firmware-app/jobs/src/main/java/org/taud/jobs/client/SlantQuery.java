package org.taud.jobs.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.taud.formats.BadInputException;
import org.taud.service.config.Config;
import org.taud.service.message.ErrorMessage;
import org.taud.service.message.Names;
import org.taud.service.message.PointingMessage;
import org.taud.service.message.SlantMessage;
import org.taud.service.message.WithId;
import org.taud.service.message.schema.Payload;
import org.taud.service.message.schema.PayloadWriter;
import org.taud.service.mqtt.Connection;
import org.taud.service.topic.Topics;

/** Asks one telescope of a running station for a slant. Both names must be valid. */
public record SlantQuery(
        String station, String telescope, double azimuthDeg, double elevationDeg, boolean isRefracted) {
    private static final long WAIT_S = 5;

    public SlantQuery {
        Names.require(station);
        Names.require(telescope);
    }

    /** Returns the answer. Throws {@link BadInputException} if the station refuses the pointing. */
    public Payload<SlantMessage> send(Config.Broker broker) throws IOException, InterruptedException {
        var topics = new Topics(station);
        String id = UUID.randomUUID().toString().substring(0, 8);
        var replies = new ArrayBlockingQueue<byte[]>(1);
        Connection.Listener listener = (topic, bytes) -> Payload.parse(WithId.class, bytes)
                .filter(reply -> reply.text(WithId.ID).equals(id))
                .ifPresent(reply -> replies.offer(bytes));
        List<String> filters = List.of(topics.of(SlantMessage.TOPIC, telescope), topics.of(ErrorMessage.TOPIC));
        try (Connection connection = BrokerClient.connect(broker, filters, listener)) {
            connection.send(topics.of(PointingMessage.TOPIC, telescope), pointing(id), false);
            byte[] reply = replies.poll(WAIT_S, TimeUnit.SECONDS);
            if (reply == null) {
                throw new IOException("no answer from " + station + " in " + WAIT_S
                        + " s; taud watch lists the stations on this broker");
            }
            Payload<ErrorMessage> error =
                    Payload.parse(ErrorMessage.class, reply).orElseThrow();
            if (error.has(ErrorMessage.ERROR)) {
                throw new BadInputException(station + " refuses: " + error.text(ErrorMessage.ERROR));
            }
            return Payload.parse(SlantMessage.class, reply).orElseThrow();
        }
    }

    private byte[] pointing(String id) {
        return PayloadWriter.of(PointingMessage.class)
                .put(PointingMessage.ID, id)
                .put(PointingMessage.AZIMUTH_DEG, azimuthDeg)
                .put(PointingMessage.ELEVATION_DEG, elevationDeg)
                .put(PointingMessage.REFRACTED, isRefracted)
                .finish()
                .getBytes(UTF_8);
    }
}
