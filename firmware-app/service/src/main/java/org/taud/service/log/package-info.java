/** The service's log, which is rate-limited so that it stays readable over years. */
@NullMarked
package org.taud.service.log;

import org.jspecify.annotations.NullMarked;
