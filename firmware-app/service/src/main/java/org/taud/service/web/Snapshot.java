package org.taud.service.web;

import java.util.List;
import org.taud.service.check.Summary;
import org.taud.service.message.schema.LatestPayloads;

/**
 * The station at one moment.
 *
 * @param payloads those of the retained topics, which are empty for a topic that has not been published yet
 * @param published the newest message of every live topic
 */
record Snapshot(LatestPayloads payloads, List<Published> published, Summary summary) {
    /** The payload is taud's own JSON. */
    record Published(String path, String payload) {}
}
