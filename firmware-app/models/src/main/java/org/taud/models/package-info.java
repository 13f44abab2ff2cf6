/**
 * What every model shares. Nothing in this library uses threads, I/O or the wall clock.
 *
 * <p>A name ends in its unit, as in {@code heightM} and {@code elevationDeg}. Sources are cited by author and year. The
 * manual's page {@code docs/references.md} has the full references, and the misprints that the code corrects.
 */
@NullMarked
package org.taud.models;

import org.jspecify.annotations.NullMarked;
