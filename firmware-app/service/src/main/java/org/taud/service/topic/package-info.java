/** What passes between the station loop and the broker's threads, in buffers allocated at the start. */
@NullMarked
package org.taud.service.topic;

import org.jspecify.annotations.NullMarked;
