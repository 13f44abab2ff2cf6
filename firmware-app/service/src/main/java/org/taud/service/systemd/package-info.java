/** Integration with systemd: its watchdog and its journal. */
@NullMarked
package org.taud.service.systemd;

import org.jspecify.annotations.NullMarked;
