package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.cli.testing.Command;
import org.taud.formats.testing.Made;
import org.taud.testing.Checkout;
import org.taud.testing.Programs;
import org.taud.tests.rig.Lab;
import org.taud.tests.rig.Packages;

class PackageTest {

    /** Not socat, which keeps the file descriptor that systemd-notify waits to see closed. */
    private static final String RECEIVER = """
            import socket, sys
            s = socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM)
            s.bind(sys.argv[1])
            while True: print(s.recv(99).decode())
            """;

    private Lab lab;

    @BeforeEach
    void open(@TempDir Path folder) {
        lab = new Lab(folder);
    }

    @AfterEach
    void close() throws Exception {
        lab.close();
    }

    private Path unpacked() throws Exception {
        Programs.require("dpkg");
        lab.shell("dpkg -x " + Packages.built("taud_%s_all.deb") + " root");
        return lab.folder.resolve("root");
    }

    private void assertRunsTheDemo(Path launcher) throws Exception {
        Process demo = lab.start("demo", List.of(launcher.toString(), "demo", "--mqtt-port", "0"));
        Lab.await("live corrections", 60, () -> lab.output("demo").contains("slant at 20° 6."));
        demo.destroy();
        assertThat(demo.waitFor()).isZero();
    }

    @Test
    void theDemoRunsFromThePackage() throws Exception {
        assertRunsTheDemo(unpacked().resolve("usr/bin/taud"));
    }

    @Test
    void theDemoRunsFromTheTarball() throws Exception {
        Programs.require("tar", "gzip");
        lab.shell("mkdir 'a folder' && tar xf " + Packages.built("taud-%s.tar.gz")
                + " --strip-components 1 -C 'a folder'");
        assertRunsTheDemo(lab.folder.resolve("a folder/taud"));
    }

    @Test
    void upgradeAndPurgeKeepTheConfigurationAndTheJournal() throws Exception {
        Programs.require("dpkg", "systemd-sysusers", "systemd-tmpfiles");
        lab.require(
                "[ $(id -u) = 0 ] && touch owned && chown 999:999 owned",
                "only root can give files to the package's user");
        String dpkg =
                "PATH=$PATH:/usr/sbin:/sbin dpkg --root=$PWD/root --log=/dev/null --force-script-chrootless --force-depends ";
        String install = dpkg + "-i " + Packages.built("taud_%s_all.deb");
        lab.shell(
                "mkdir -p root/var/lib/dpkg root/etc && printf 'root:x:0:0::/:\\n' >root/etc/passwd && printf 'root:x:0:\\n' >root/etc/group && "
                        + install);
        Path root = lab.folder.resolve("root");
        assertThat(Files.readString(root.resolve("etc/group"))).containsPattern("dialout:.*:taud");
        assertThat(Files.readSymbolicLink(root.resolve("etc/taud/state"))).hasToString("/var/lib/taud/state");
        Path config = Files.copy(
                root.resolve("usr/share/doc/taud/config/laser-station.toml"), root.resolve("etc/taud/station.toml"));
        Path day = Made.file(root.resolve("var/lib/taud/state/graz/journal/meteo/2027-03-01.csv"), "rows");

        lab.shell(install + " && " + dpkg + "--purge taud");
        assertThat(root.resolve("usr/lib/taud")).doesNotExist();
        assertThat(config).hasSameTextualContentAs(Checkout.ROOT.resolve("config/laser-station.toml"));
        assertThat(day).hasContent("rows");
    }

    @Test
    void theUnitsAreValidAndHardened() throws Exception {
        lab.require("systemd-analyze --help | grep -e --offline", "systemd 250 or newer is not installed");
        Path root = unpacked();
        for (String unit : List.of("taud.service", "taud-pmf.service", "taud-pmf.timer")) {
            Files.writeString(
                    lab.folder.resolve(unit),
                    Files.readString(root.resolve("lib/systemd/system/" + unit))
                            .replace("=/usr/bin/", "=" + root + "/usr/bin/"));
            assertThat(lab.shell("systemd-analyze verify --man=no --recursive-errors=no ./" + unit))
                    .isEmpty();
        }
        for (String unit : List.of("taud.service", "taud-pmf.service")) {
            lab.shell("systemd-analyze security --offline=true --threshold=30 ./" + unit)
                    .lines()
                    .filter(line -> line.contains("Overall"))
                    .forEach(System.out::println);
        }
    }

    @Test
    void theUnitRestartsAfterFiveSecondsWhatHasCrashedOrStoodStillForAMinute() throws Exception {
        assertThat(Files.readAllLines(Checkout.ROOT.resolve("systemd/taud.service")))
                .contains("WatchdogSec=60", "Restart=always", "RestartSec=5", "RestartPreventExitStatus=78");
    }

    @Test
    void theManPageAndTheCompletionKnowTheCommands() throws Exception {
        Programs.require("groff", "gzip", "bash");
        unpacked();
        assertThat(lab.shell("gzip -dc root/usr/share/man/man1/taud.1.gz | groff -man -ww -k -Tutf8 -P-cbou"))
                .contains("taud slr predict", "--password-file FILE", "Default: 60.")
                .doesNotContain("warning", "${", "%n");
        assertThat(
                        lab.shell(
                                "bash -c '. root/usr/share/bash-completion/completions/taud; COMP_WORDS=(taud clock sta); COMP_CWORD=2; COMP_LINE=\"taud clock sta\"; _complete_taud; echo ${COMPREPLY[@]}'"))
                .isEqualTo("stability\n");
    }

    @Test
    void tellsSystemdThatItIsReadyAndAlive() throws Exception {
        Programs.require("systemd-notify");
        Path socket = lab.folder.resolve("notify");
        lab.start("systemd", List.of("python3", "-uc", RECEIVER, socket.toString()));
        Lab.await("the socket", 20, () -> Files.exists(socket));
        lab.start(
                "run",
                List.of(
                        "env",
                        "NOTIFY_SOCKET=" + socket,
                        "WATCHDOG_USEC=2000000",
                        unpacked() + "/usr/bin/taud",
                        "run",
                        "--config",
                        lab.config("").toString()));
        Lab.await("two feeds", 40, () -> lab.output("systemd").matches("(?s)READY=1.*WATCHDOG=1.*WATCHDOG=1.*"));
    }

    @Test
    void aWrongConfigurationIsAnErrorThatTheUnitDoesNotRestartOn() throws Exception {
        String unit = Files.readString(Checkout.ROOT.resolve("systemd/taud.service"));
        String command =
                unit.replaceFirst("(?s).*ExecStart=/usr/bin/(.*?)/etc/taud/.*", "$1") + lab.config("colour = 1");
        assertThat(lab.shell("exec 2>log; JOURNAL_STREAM=$(stat -c %d:%i log) " + Checkout.ROOT + "/" + command
                        + "; echo $?"))
                .isEqualTo(unit.replaceFirst("(?s).*RestartPreventExitStatus=(\\d+\n).*", "$1"));
        assertThat(Files.readString(lab.folder.resolve("log")))
                .startsWith("<3>")
                .contains("colour");
        assertThat(Command.run("run", "--config", lab.config("colour = 1")).exit())
                .isEqualTo(1);
    }
}
