/** The demo: a station on simulated instruments, with made-up targets. */
@NullMarked
package org.taud.jobs.demo;

import org.jspecify.annotations.NullMarked;
