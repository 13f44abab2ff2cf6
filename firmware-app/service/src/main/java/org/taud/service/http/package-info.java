/** A read-only HTTP server. */
@NullMarked
package org.taud.service.http;

import org.jspecify.annotations.NullMarked;
