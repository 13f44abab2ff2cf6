/** The instruments that taud knows, and the threads that keep them connected. Internal to taud. */
@NullMarked
package org.taud.hal;

import org.jspecify.annotations.NullMarked;
