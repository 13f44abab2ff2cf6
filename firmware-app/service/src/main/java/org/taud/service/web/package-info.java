/** The status page, health and metrics, all made from what the station publishes. */
@NullMarked
package org.taud.service.web;

import org.jspecify.annotations.NullMarked;
