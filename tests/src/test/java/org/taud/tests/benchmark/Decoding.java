package org.taud.tests.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import org.taud.testing.Checkout;
import org.taud.tests.rig.Lab;

/** A week of a u-blox receiver's NMEA and UBX, to JSON. */
final class Decoding {
    private Decoding() {}

    static void run(Lab lab, Report report) throws Exception {
        Path capture = Inputs.capture(lab.folder.resolve("week.ubx"), 7 * 86_400);
        Timed taud = Timed.of(3, lab.folder, "taud decode --model gnss week.ubx");
        Timed peer = Timed.of(3, lab.folder, "gpsdecode <week.ubx");
        report.target(
                peer.seconds() >= 3 * taud.seconds(),
                "%d MB: %.2f s, printing %s MB; gpsdecode %.2f s, printing %s MB: %.1f times faster",
                Files.size(capture) / 1_000_000,
                taud.seconds(),
                printedMb(lab, "'" + Checkout.ROOT + "/taud' decode --model gnss -"),
                peer.seconds(),
                printedMb(lab, "gpsdecode"),
                peer.seconds() / taud.seconds());
    }

    private static long printedMb(Lab lab, String command) throws Exception {
        return Long.parseLong(
                        lab.shell(command + " <week.ubx 2>/dev/null | wc -c").strip())
                / 1_000_000;
    }
}
