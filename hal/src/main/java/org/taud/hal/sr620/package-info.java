/** The SR620 counter of Stanford Research Systems. */
@NullMarked
package org.taud.hal.sr620;

import org.jspecify.annotations.NullMarked;
