/** What each telescope is told: its troposphere, slants and predictions. */
@NullMarked
package org.taud.service.telescope;

import org.jspecify.annotations.NullMarked;
