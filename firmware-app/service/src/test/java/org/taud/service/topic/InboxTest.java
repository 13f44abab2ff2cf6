package org.taud.service.topic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;
import org.taud.service.message.WithId;
import org.taud.service.message.schema.Field.BooleanField;
import org.taud.service.message.schema.RequestBody;
import org.taud.service.message.schema.RequestType;
import org.taud.service.message.schema.Topic;
import org.taud.service.testing.SimulatedStation;
import org.taud.testing.Configs;

/** A topic of the test's own shows that a definition and a route are all that a new incoming topic needs. */
class InboxTest {
    private interface ShutterMessage extends WithId {
        Topic<ShutterMessage> TOPIC = Topic.incoming("telescope/+/shutter", ShutterMessage.class);
        RequestType<Body> REQUEST = new RequestType<>(TOPIC, "{\"open\":true}", Body::new);
        BooleanField<ShutterMessage> OPEN = new BooleanField<>("open");

        final class Body implements RequestBody {
            private Boolean isOpen;

            @Override
            public void clear() {
                isOpen = null;
            }

            @Override
            public String read(String name, JsonParser parser) throws IOException {
                if (name.equals(OPEN.name()) && parser.currentToken().isBoolean()) {
                    isOpen = parser.getBooleanValue();
                }
                return null;
            }

            @Override
            public String finish() {
                return isOpen == null ? OPEN.name() + " is missing" : null;
            }
        }
    }

    @Test
    void aNewTopicIsSubscribedToHandledInOrderAndRefusedLikeTheOthers() {
        var sim = new SimulatedStation(Configs.TELESCOPES);
        var handled = new ArrayList<String>();
        Inbox inbox = sim.station.inbox();
        inbox.route(
                ShutterMessage.REQUEST, (request, body, now) -> handled.add(request.telescope() + " " + body.isOpen));

        inbox.offer("taud/test/telescope/dish/shutter", "{\"open\":true}".getBytes(UTF_8));
        sim.publish("telescope/laser/shutter", "{\"open\":false}")
                .publish("telescope/laser/shutter", "{\"id\":1}")
                .publish("telescope/laser/shutter", "open")
                .publish("telescope/other/shutter", "{\"id\":3,\"open\":true}");

        assertThat(inbox.filters()).contains("taud/test/telescope/+/shutter");
        assertThat(handled).containsExactly("1 true", "0 false");
        assertThat(sim.errors)
                .extracting(error -> error.get("id") + " " + error.get("error").asText())
                .containsExactly(
                        "1 open is missing",
                        "null expected one JSON object, such as {\"open\":true}: "
                                + sim.errors.get(1).get("error").asText().split(": ", 2)[1],
                        "3 no such telescope; this station has laser, dish");
    }
}
