package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.testing.Configs;
import org.taud.tests.rig.Lab;
import org.taud.tests.rig.Player;

/** {@code check --probe} on a station where nearly everything is wrong. */
class ProbeTest {
    /** A receiver whose words are garbled unless the terminal is set to its speed, which is the argument. */
    private static final String RECEIVER = """
            import os, pty, sys, termios, time, tty
            master, slave = pty.openpty()
            tty.setraw(slave)
            settings = termios.tcgetattr(slave)
            settings[4:6] = [termios.B300] * 2
            termios.tcsetattr(slave, termios.TCSANOW, settings)
            os.symlink(os.ttyname(slave), "at" + sys.argv[1])
            while True:
                right = termios.tcgetattr(master)[5] == getattr(termios, "B" + sys.argv[1])
                os.write(master, b"$GPRMC,120000.00,A,4704.03,N,01529.60,E,0.0,0.0,010326,,,A*56\\r\\n" if right else bytes(range(128, 160)))
                time.sleep(0.3)
            """;

    @Test
    void tellsTheFaultsApartAndSendsOnlyEachModelsOwnQueries(@TempDir Path folder) throws Exception {
        try (var lab = new Lab(folder)) {
            for (String name : List.of("good", "other", "text", "quiet", "parity")) {
                lab.cable(name);
            }
            for (String baud : List.of("1200", "115200")) {
                lab.start("at" + baud, List.of("python3", "-c", RECEIVER, baud));
                Lab.await("the receiver", 30, () -> Files.exists(folder.resolve("at" + baud)));
            }
            lab.taud(
                    "simulate",
                    "csac",
                    "ticc",
                    "vaisala-wxt",
                    "--port",
                    "good.far",
                    "--port",
                    "other.far",
                    "--port",
                    "text.far");
            new Player(lab, "parity").replyWith("$\u00d7\u00c9\u00d8D\u00d2\u00acP\u008d\n");
            Lab.await("the instruments", 30, () -> lab.output("simulate").contains("playing vaisala-wxt"));

            Command probe = Command.run(
                    "check",
                    "--probe",
                    "--config",
                    lab.config(Configs.instrument("good", "csac")
                            + Configs.instrument("other", "gnss")
                            + Configs.instrument("text", "vaisala-ptu")
                            + Configs.instrument("quiet", "sr620")
                            + Configs.instrument("at1200", "gnss")
                            + Configs.instrument("at115200", "gnss")
                            + Configs.instrument("parity", "paroscientific-met")
                            + Configs.instrument("gone", "ticc")));

            assertThat(probe.exit()).isEqualTo(1);
            assertThat(probe.out())
                    .contains(
                            "serial port ",
                            "ok          good: {\"type\":\"oscillator\",\"locked\":true",
                            "other: wrong model: it speaks as ticc",
                            "text: the line settings are right, but the model or its options are not: it sends \"0TX,Sync/address error\"",
                            "quiet: nothing came in 10 s",
                            "at1200: wrong baud rate: it talks at 1200, not 9600",
                            "at115200: wrong baud rate: it talks at 115200, not 9600",
                            "parity: wrong framing",
                            "no such device");
            assertThat(lab.sent("other")).isEmpty();
            assertThat(lab.sent("good")).matches("(!\\^\r\n)+");
            assertThat(lab.sent("text")).matches("(SEND\r)+");
            assertThat(lab.sent("parity")).matches("(\\*0100P9\r\n)+");
        }
    }
}
