package org.taud.tests.rig;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import org.taud.hal.port.LineSettings;
import org.taud.hal.port.Port;
import org.taud.hal.port.PortAddress;

/** The instrument's end of a cable. It plays given bytes, and answers each MET4 poll with a given reply. */
public final class Player implements AutoCloseable {
    private final Port port;
    private final Thread thread = new Thread(this::answerPolls);
    private volatile String reply = "";
    private volatile boolean closed;

    public Player(Lab lab, String cable) throws IOException {
        port = new PortAddress.Serial(lab.folder.resolve(cable + ".far")).open(new LineSettings(9600, "8N1"));
        lab.closeLater(this);
        thread.start();
    }

    public Player replyWith(String bytes) {
        reply = bytes;
        return this;
    }

    public void play(byte[] bytes) throws IOException {
        port.write(bytes);
    }

    private void answerPolls() {
        byte[] bytes = new byte[64];
        String heard = "";
        try (port) {
            while (!closed) {
                heard += new String(bytes, 0, port.read(bytes), ISO_8859_1);
                if (heard.endsWith("*0100P9\r\n")) {
                    heard = "";
                    play(reply.getBytes(ISO_8859_1));
                }
            }
        } catch (IOException unplugged) {
            closed = true;
        }
    }

    @Override
    public void close() throws InterruptedException {
        closed = true;
        thread.join(2000);
    }
}
