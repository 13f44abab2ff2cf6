/** The checks of a station's health, and the one summary that the page, {@code /health} and {@code watch} show. */
@NullMarked
package org.taud.service.check;

import org.jspecify.annotations.NullMarked;
