/** The folders that users drop products and predictions into. They are read on a thread of their own. */
@NullMarked
package org.taud.service.folder;

import org.jspecify.annotations.NullMarked;
