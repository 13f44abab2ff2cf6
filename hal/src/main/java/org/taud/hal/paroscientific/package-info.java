/** Paroscientific's MET3, MET4 and MET4A, and its Digiquartz barometers. */
@NullMarked
package org.taud.hal.paroscientific;

import org.jspecify.annotations.NullMarked;
