/** Lays out the messages of the stations on a broker as lines of text. */
@NullMarked
package org.taud.cli.board;

import org.jspecify.annotations.NullMarked;
