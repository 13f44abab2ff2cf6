package org.taud.hal.driver;

import org.jspecify.annotations.Nullable;
import org.taud.hal.reading.ReadingSink;

/**
 * The arguments with which a driver is created.
 *
 * @param intervalNs the time between polls
 * @param steering null unless this is an oscillator that taud is configured to steer
 */
public record DriverSetup(
        ReadingSink sink, long intervalNs, @Nullable Steering steering, Options options) {}
