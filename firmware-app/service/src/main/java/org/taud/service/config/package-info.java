/** A station's configuration, read strictly from TOML. */
@NullMarked
package org.taud.service.config;

import org.jspecify.annotations.NullMarked;
