/** The driver interface, and the parts that drivers share. */
@NullMarked
package org.taud.hal.driver;

import org.jspecify.annotations.NullMarked;
