package org.taud.service.message.schema;

import java.util.function.Supplier;

/**
 * An incoming topic, with the way in which its payloads are read.
 *
 * @param example a valid payload, which is shown to the sender of one that is not JSON
 * @param newBody makes an empty body. The inbox makes all that it needs at the start.
 */
public record RequestType<B extends RequestBody>(Topic<?> topic, String example, Supplier<B> newBody) {}
