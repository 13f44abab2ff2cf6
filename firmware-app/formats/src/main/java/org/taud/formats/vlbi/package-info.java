/** Earth orientation, orbits, and catalogues of stations and sources. */
@NullMarked
package org.taud.formats.vlbi;

import org.jspecify.annotations.NullMarked;
