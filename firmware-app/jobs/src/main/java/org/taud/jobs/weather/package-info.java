/** What the jobs that read the journal's weather share. */
@NullMarked
package org.taud.jobs.weather;

import org.jspecify.annotations.NullMarked;
