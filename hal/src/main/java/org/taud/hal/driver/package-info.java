/** What drivers are made of. */
@NullMarked
package org.taud.hal.driver;

import org.jspecify.annotations.NullMarked;
