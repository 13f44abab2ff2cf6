/** Decoding, probing, recording and simulating instruments, outside a running station. */
@NullMarked
package org.taud.jobs.instrument;

import org.jspecify.annotations.NullMarked;
