/** The formats of the International Laser Ranging Service: CPF, CRD, and stations in SINEX. */
@NullMarked
package org.taud.formats.ilrs;

import org.jspecify.annotations.NullMarked;
