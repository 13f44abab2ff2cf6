/** The station's record of what it measured: append-only CSV, one file a day for each table. */
@NullMarked
package org.taud.service.journal;

import org.jspecify.annotations.NullMarked;
