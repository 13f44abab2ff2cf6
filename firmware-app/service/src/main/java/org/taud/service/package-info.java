/** The running station, put together. Internal to taud. */
@NullMarked
package org.taud.service;

import org.jspecify.annotations.NullMarked;
