/** The commands that work with instruments: decoding, recording and probing. */
@NullMarked
package org.taud.cli.instrument;

import org.jspecify.annotations.NullMarked;
