package org.taud.hal.prs10;

/**
 * The queries to a PRS10, in the order in which they are sent. A reply does not name its query, so consecutive queries
 * have replies of different forms. A late reply is then rejected, and not read as the wrong value.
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
