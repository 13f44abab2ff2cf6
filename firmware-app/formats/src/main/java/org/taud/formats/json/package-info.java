/** Writes JSON without allocating. Internal to taud. */
@NullMarked
package org.taud.formats.json;

import org.jspecify.annotations.NullMarked;
