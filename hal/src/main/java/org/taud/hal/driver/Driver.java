package org.taud.hal.driver;

import java.io.IOException;
import org.taud.hal.port.Port;

/**
 * One instrument's protocol, for the life of one connection. A driver has no thread or clock of its own, takes bytes in
 * any chunking, keeps a bounded buffer and allocates nothing per frame.
 */
public interface Driver {
    void receive(byte[] bytes, int length, long nowNs);

    /** Called after every read of a live port, to send what is due. Never called for a capture. */
    default void poll(Port port, long nowNs) throws IOException {}

    /** The stream has ended: report what is still held. */
    void finish();
}
