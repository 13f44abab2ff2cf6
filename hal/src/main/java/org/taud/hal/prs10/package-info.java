/** The SRS PRS10 rubidium oscillator. */
@NullMarked
package org.taud.hal.prs10;

import org.jspecify.annotations.NullMarked;
