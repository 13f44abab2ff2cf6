package org.taud.service.message;

import org.taud.service.message.schema.Field.TextField;
import org.taud.service.message.schema.Topic;

/** The refusal of a request, or a fault that no request caused. */
public interface ErrorMessage extends WithTime, WithId {
    Topic<ErrorMessage> TOPIC = Topic.outgoing("error", ErrorMessage.class);

    TextField<ErrorMessage> REQUEST_TOPIC = new TextField<>("topic");
    TextField<ErrorMessage> ERROR = new TextField<>("error");
}
