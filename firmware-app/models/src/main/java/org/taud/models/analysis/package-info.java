/** What a clock did in orbit, after Larson, Ashby, Hackman and Bertiger (2007). */
@NullMarked
package org.taud.models.analysis;

import org.jspecify.annotations.NullMarked;
