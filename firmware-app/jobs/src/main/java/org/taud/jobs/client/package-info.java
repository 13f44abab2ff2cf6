/** What taud does as a client of a station's broker. */
@NullMarked
package org.taud.jobs.client;

import org.jspecify.annotations.NullMarked;
