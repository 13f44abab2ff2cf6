/** The weather server for the wx command of the VLBI Field System. */
@NullMarked
package org.taud.service.fieldsystem;

import org.jspecify.annotations.NullMarked;
