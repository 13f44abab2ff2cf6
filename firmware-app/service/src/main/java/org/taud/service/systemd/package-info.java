/** What systemd asks of a service. */
@NullMarked
package org.taud.service.systemd;

import org.jspecify.annotations.NullMarked;
