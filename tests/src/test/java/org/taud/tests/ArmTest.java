package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.taud.testing.Json.has;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.testing.Checkout;
import org.taud.testing.Programs;
import org.taud.tests.rig.Audited;
import org.taud.tests.rig.Client;
import org.taud.tests.rig.Lab;
import org.taud.tests.rig.Packages;

/** The Debian package, on Debian's Java for ARM under qemu. */
class ArmTest {
    @Test
    void readsAPortAndPublishesTheRightSlant(@TempDir Path folder) throws Exception {
        String architecture = System.getProperty("taud.architecture", "arm64");
        try (var station = new Audited(folder)) {
            Lab lab = station.lab;
            Programs.require(architecture.equals("arm64") ? "qemu-aarch64-static" : "qemu-arm-static", "dpkg");
            lab.require(
                    Checkout.ROOT.resolve("tests/arm-root") + " " + architecture,
                    "apt could not download Debian's Java for " + architecture);
            lab.shell("dpkg -x " + Packages.built("taud_%s_all.deb") + " root");
            station.plugIn();
            lab.mosquitto();
            Client client = station.client();
            Process taud = lab.start(
                    "run",
                    List.of(
                            "env",
                            "JAVA_HOME=" + Checkout.ROOT.resolve("target/" + architecture),
                            "root/usr/bin/taud",
                            "run",
                            "--config",
                            station.config("").toString()));

            station.assertWorks(client, 180);
            assertThat(Files.readString(Path.of("/proc/" + taud.pid() + "/maps")))
                    .contains("root/usr/lib/taud/native/Linux/"
                            + (architecture.equals("arm64") ? "armv8_64" : "armv6hf"));
            taud.destroy();
            assertThat(taud.waitFor()).isZero();
            client.await("status", has("state", "offline"));
        }
    }
}
