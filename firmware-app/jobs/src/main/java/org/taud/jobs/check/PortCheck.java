package org.taud.jobs.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.taud.hal.port.Devices;
import org.taud.jobs.instrument.Probe;
import org.taud.service.config.Config;

/** Lists this computer's serial ports, and probes all instruments at once. */
public final class PortCheck {
    private PortCheck() {}

    /** Returns whether every instrument gave a reading. */
    public static boolean run(List<Config.Device> devices, CheckOutput out)
            throws IOException, InterruptedException, ExecutionException {

        List<Devices.SerialDevice> ports = Devices.serialPorts(Path.of("/dev"));
        if (ports.isEmpty()) {
            out.format("serial port", "this computer has none");
        }
        for (Devices.SerialDevice port : ports) {
            out.format(
                    "serial port",
                    "%s%s",
                    port.path(),
                    port.stableNames().stream().map(name -> ", or " + name).collect(Collectors.joining()));
        }
        List<Future<Probe.Result>> probes =
                devices.stream().map(device -> Probe.start(device.instrument())).toList();
        boolean allWork = true;
        for (int i = 0; i < probes.size(); i++) {
            Probe.Result result = probes.get(i).get();
            out.format(
                    result.works() ? "ok" : "FAILED", "%s: %s", devices.get(i).name(), result.text());
            allWork &= result.works();
        }
        return allWork;
    }
}
