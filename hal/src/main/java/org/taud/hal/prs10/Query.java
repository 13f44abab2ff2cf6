package org.taud.hal.prs10;

/**
 * What taud asks a PRS10, in the order of a round. A reply does not name its query, so neighbours are chosen to have
 * replies of different shapes: a late one is refused, not mistaken.
 */
enum Query {
    LOCK("LO?"),
    STATUS("ST?"),
    STEER("SF?"),
    CASE_TEMPERATURE("AD10?");

    final String text;

    Query(String text) {
        this.text = text;
    }
}
