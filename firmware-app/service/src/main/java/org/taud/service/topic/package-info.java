/** The queues between the station loop and the broker's threads, whose buffers are allocated at the start. */
@NullMarked
package org.taud.service.topic;

import org.jspecify.annotations.NullMarked;
