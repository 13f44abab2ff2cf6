/** What every reader of users' files shares. Internal to taud. */
@NullMarked
package org.taud.formats;

import org.jspecify.annotations.NullMarked;
