/** What taud publishes for each telescope: its troposphere, slants, predictions and delays. */
@NullMarked
package org.taud.service.telescope;

import org.jspecify.annotations.NullMarked;
