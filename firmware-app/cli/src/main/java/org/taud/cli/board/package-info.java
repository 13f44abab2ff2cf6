/** What the stations on a broker say, in words and columns. */
@NullMarked
package org.taud.cli.board;

import org.jspecify.annotations.NullMarked;
