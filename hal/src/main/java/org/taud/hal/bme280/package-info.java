/** Bosch's BME280, on I2C. */
@NullMarked
package org.taud.hal.bme280;

import org.jspecify.annotations.NullMarked;
