/** The way to the broker through Paho, and the built-in broker. */
@NullMarked
package org.taud.service.mqtt;

import org.jspecify.annotations.NullMarked;
