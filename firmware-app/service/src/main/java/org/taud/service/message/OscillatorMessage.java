package org.taud.service.message;

import org.taud.service.message.schema.Topic;

/** What one oscillator reports of itself, whether or not it is the clock. */
public interface OscillatorMessage extends Measurement, WithTelemetry {
    Topic<OscillatorMessage> TOPIC = Topic.retained("oscillator/+", OscillatorMessage.class);
}
