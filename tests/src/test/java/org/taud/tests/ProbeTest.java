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
    /** A receiver whose words are garbled unless the terminal is set to its speed. */
    private static final String TALKS_AT_38400 = """
            import os, pty, termios, time, tty
            master, slave = pty.openpty()
            tty.setraw(slave)
            settings = termios.tcgetattr(slave)
            settings[4:6] = [termios.B300] * 2
            termios.tcsetattr(slave, termios.TCSANOW, settings)
            os.symlink(os.ttyname(slave), "slow")
            while True:
                right = termios.tcgetattr(master)[5] == termios.B38400
                os.write(master, b"$GPRMC,220952.00,A,4742.21,N,01200.75,E,0.0,0.0,181223,0.0,E*5A\\r\\n" if right else bytes(range(128, 160)))
                time.sleep(0.3)
            """;

    @Test
    void tellsTheFaultsApartAndSendsOnlyEachModelsOwnQueries(@TempDir Path folder) throws Exception {
        try (var lab = new Lab(folder)) {
            for (String name : List.of("good", "other", "text", "quiet", "parity")) {
                lab.cable(name);
            }
            lab.start("slow", List.of("python3", "-c", TALKS_AT_38400));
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
            Lab.await(
                    "the instruments",
                    30,
                    () -> lab.output("simulate").contains("playing vaisala-wxt")
                            && Files.exists(folder.resolve("slow")));

            Command probe = Command.run(
                    "check",
                    "--probe",
                    "--config",
                    lab.config(Configs.instrument("good", "csac")
                            + Configs.instrument("other", "gnss")
                            + Configs.instrument("text", "vaisala-ptu")
                            + Configs.instrument("quiet", "sr620")
                            + Configs.instrument("slow", "gnss")
                            + Configs.instrument("parity", "paroscientific-met")
                            + Configs.instrument("gone", "ticc")));

            assertThat(probe.exit()).isEqualTo(1);
            assertThat(probe.out())
                    .contains(
                            "serial port ",
                            "ok          good: {\"type\":\"oscillator\",\"locked\":true",
                            "other: wrong model: it speaks as ticc",
                            "text: the line settings are right, but the model or its options are not: it sends \"0TX,Sync/address error\"",
                            "quiet: nothing came",
                            "slow: wrong baud rate: it talks at 38400, not 9600",
                            "parity: wrong framing",
                            "no such device");
            assertThat(lab.sent("other")).isEmpty();
            assertThat(lab.sent("good")).matches("(!\\^\r\n)+");
            assertThat(lab.sent("text")).matches("(SEND\r)+");
            assertThat(lab.sent("parity")).matches("(\\*0100P9\r\n)+");
        }
    }
}
