/** What the build makes for the packages. It is not shipped. */
@NullMarked
package org.taud.packaging;

import org.jspecify.annotations.NullMarked;
