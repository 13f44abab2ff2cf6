package org.taud.hal.driver;

import java.io.IOException;
import org.taud.hal.port.Port;

/**
 * One instrument's protocol, for the life of one connection. A driver has no thread or clock of its own, takes bytes
 * in any chunking, keeps a bounded buffer and allocates nothing per frame.
 */
public interface Driver {
    void receive(byte[] bytes, int length, long nowNs);

    /** Called as a port opens and after every read, live or replayed. Never called for a capture without times. */
    default void tick(long nowNs) {}

    /** Called after each tick of a live port, to send what is due. */
    default void poll(Port port, long nowNs) throws IOException {}

    /**
     * Called in place of a poll during replay, with the command that was sent. Some replies do not name their query.
     */
    default void replaySent(String sent) {}

    /** The stream has ended: report what is still held. */
    void finish();
}
