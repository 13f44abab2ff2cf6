/** The classes that all readers of users' files share. Internal to taud. */
@NullMarked
package org.taud.formats;

import org.jspecify.annotations.NullMarked;
