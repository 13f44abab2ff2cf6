/** The command that decodes the bytes of an instrument, and the options of a model. */
@NullMarked
package org.taud.cli.instrument;

import org.jspecify.annotations.NullMarked;
