/** The standard atmosphere, and the fit to traced slants. This package is not part of the Java API. */
@NullMarked
package org.taud.models.internal.troposphere;

import org.jspecify.annotations.NullMarked;
