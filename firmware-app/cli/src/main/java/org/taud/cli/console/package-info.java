/** What every command shares: its output, its messages and its common options. */
@NullMarked
package org.taud.cli.console;

import org.jspecify.annotations.NullMarked;
