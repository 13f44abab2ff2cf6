/** The Allan deviation and its relatives, after NIST Special Publication 1065. */
@NullMarked
package org.taud.models.stability;

import org.jspecify.annotations.NullMarked;
