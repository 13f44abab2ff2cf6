/** Lines for the system's log, few enough to be read after years. */
@NullMarked
package org.taud.service.log;

import org.jspecify.annotations.NullMarked;
