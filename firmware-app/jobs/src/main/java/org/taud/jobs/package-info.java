/** The work behind the commands. A job knows neither flags nor the console, and is not part of the Java API. */
@NullMarked
package org.taud.jobs;

import org.jspecify.annotations.NullMarked;
