/** The journal as CSV, RINEX or CRD. */
@NullMarked
package org.taud.jobs.export;

import org.jspecify.annotations.NullMarked;
