/** Laser ranging: predictions, residuals and the annotation of CRD files. */
@NullMarked
package org.taud.jobs.slr;

import org.jspecify.annotations.NullMarked;
