/** What a configuration means, and whether its files and instruments work. */
@NullMarked
package org.taud.jobs.check;

import org.jspecify.annotations.NullMarked;
