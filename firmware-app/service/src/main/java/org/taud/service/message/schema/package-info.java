/** The parts from which a topic is defined, and the typed reader and writer of its payloads. */
@NullMarked
package org.taud.service.message.schema;

import org.jspecify.annotations.NullMarked;
