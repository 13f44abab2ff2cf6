/** Mapping coefficients and gradients from weather models: taud's tables and TU Wien's files. */
@NullMarked
package org.taud.formats.product;

import org.jspecify.annotations.NullMarked;
