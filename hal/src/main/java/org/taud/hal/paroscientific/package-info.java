/** Paroscientific's MET3, MET4 and MET4A. */
@NullMarked
package org.taud.hal.paroscientific;

import org.jspecify.annotations.NullMarked;
