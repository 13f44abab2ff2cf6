/** What every model shares. Nothing in this library uses threads, I/O or the wall clock. */
@NullMarked
package org.taud.models;

import org.jspecify.annotations.NullMarked;
