/** The weather server that the VLBI Field System's wx command asks. */
@NullMarked
package org.taud.service.fieldsystem;

import org.jspecify.annotations.NullMarked;
