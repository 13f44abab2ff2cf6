/** The receiver, and the clock that is measured against its pulse. */
@NullMarked
package org.taud.service.timing;

import org.jspecify.annotations.NullMarked;
