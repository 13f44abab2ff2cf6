package org.taud.hal.scpi;

import java.util.List;

/**
 * The queries to a GPSDO, in the order in which they are sent for each manufacturer. A reply does not name its query,
 * so consecutive queries have replies of different forms. A late reply is then rejected, and not read as the wrong
 * value.
 */
enum Query {
    TIME_CODE(":PTIM:TCOD?"),
    OFFSET(":PTIM:TINT?"),
    HOLDOVER(":ROSC:HOLD:DUR?"),
    CONTROL(":DIAG:ROSC:EFC:REL?"),

    SYNC_LOCK("SYNC:LOCK?"),
    SYNC_HOLDOVER("SYNC:HOLD:DUR?"),
    SYNC_OFFSET("SYNC:TINT?"),
    SYNC_HEALTH("SYNC:HEA?");

    static final List<Query> HP = List.of(TIME_CODE, OFFSET, HOLDOVER, CONTROL);
    static final List<Query> JACKSON_LABS = List.of(SYNC_LOCK, SYNC_HOLDOVER, SYNC_OFFSET, SYNC_HEALTH);

    final String text;

    Query(String text) {
        this.text = text;
    }
}
