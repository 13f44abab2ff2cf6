package org.taud.hal.driver;

import org.jspecify.annotations.Nullable;
import org.taud.hal.reading.ReadingSink;

/**
 * What a driver is given.
 *
 * @param intervalNs between polls
 * @param steering null unless this is an oscillator that taud was told to steer
 */
public record DriverSetup(
        ReadingSink sink, long intervalNs, @Nullable Steering steering, Options options) {}
