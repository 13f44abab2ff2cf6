/** CSV tables whose columns are found by name. Internal to taud. */
@NullMarked
package org.taud.formats.table;

import org.jspecify.annotations.NullMarked;
