package org.taud.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taud.hal.Instrument;
import org.taud.hal.InstrumentLink;
import org.taud.hal.Model;
import org.taud.hal.driver.Options;
import org.taud.hal.port.PortAddress;
import org.taud.hal.reading.Fix;
import org.taud.hal.reading.Interval;
import org.taud.hal.reading.Reading;
import org.taud.hal.reading.ReadingCopy;
import org.taud.hal.reading.Sawtooth;
import org.taud.hal.reading.Telemetry;
import org.taud.hal.reading.Timestamp;
import org.taud.hal.reading.Weather;
import org.taud.hal.simulation.World;
import org.taud.models.geodesy.Site;
import org.taud.testing.Checkout;
import org.taud.tests.rig.Lab;

/** Every serial driver against {@code taud simulate}, each over its own pseudo-terminal, all at once. */
class DriversInTheLoopTest {
    private static final World WORLD =
            new World(new Site(47.067136, 15.493365, 539.4), 850e-9, 0, System::currentTimeMillis);

    private static final class Ear implements InstrumentLink.Listener {
        private final Model model;
        private volatile Reading last;
        private volatile boolean isOpen;

        Ear(Model model) {
            this.model = model;
        }

        @Override
        public void accept(Reading reading) {
            if (!(reading instanceof Sawtooth || reading instanceof Timestamp)) {
                last = new ReadingCopy().hold(reading);
            }
        }

        @Override
        public void frameAccepted() {}

        @Override
        public void frameRejected(long offset, String why) {}

        @Override
        public void portOpened() {
            isOpen = true;
        }

        @Override
        public void portFailed(String why) {
            last = null;
            isOpen = false;
        }

        boolean hasTheTruth() {
            if (last instanceof Weather weather) {
                return Math.abs(weather.pressureHpa - WORLD.pressureHpa()) < 0.07;
            }
            if (last instanceof Fix fix) {
                return Math.abs(fix.latitudeDeg - 47.067136) < 1e-7
                        && Math.abs(fix.unixMs() - System.currentTimeMillis()) < 2000;
            }
            if (last instanceof Interval interval) {
                return Math.abs(interval.picoseconds - 850_000) < 16_000;
            }
            return last instanceof Telemetry telemetry && telemetry.lock == Telemetry.Lock.LOCKED;
        }
    }

    @Test
    void eachReadsTheTruthBeforeAndAfterItIsUnplugged(@TempDir Path folder) throws Exception {
        try (var lab = new Lab(folder)) {
            var ears = new LinkedHashMap<String, Ear>();
            var args = new ArrayList<Object>(List.of("simulate", "--frequency", 0));
            for (Model model : Model.values()) {
                if (model.line().baud() > 0) {
                    ears.put(model.toString(), new Ear(model));
                    args.addAll(List.of(model, "--port", model + ".far"));
                }
            }
            ears.put("tsip", new Ear(Model.GNSS));
            ears.put("sbf", new Ear(Model.GNSS));
            List<Process> cables = plug(lab, ears.keySet());
            lab.taud(args.toArray());
            for (String protocol : List.of("tsip", "sbf")) {
                lab.start(
                        "simulate-" + protocol,
                        List.of(
                                Checkout.ROOT.resolve("taud").toString(),
                                "simulate",
                                "gnss",
                                "--option",
                                "protocol=" + protocol,
                                "--port",
                                protocol + ".far"));
            }
            ears.forEach((name, ear) -> lab.closeLater(new InstrumentLink(
                            new Instrument(
                                    name,
                                    ear.model,
                                    new PortAddress.Serial(folder.resolve(name)),
                                    ear.model.line(),
                                    1,
                                    Options.none(),
                                    Optional.empty()),
                            ear,
                            null))
                    .start());
            assertThat(ears)
                    .hasSize(14)
                    .allSatisfy((name, ear) -> Lab.await("the truth from " + name, 40, ear::hasTheTruth));

            for (Process cable : cables) {
                cable.destroy();
                cable.waitFor();
            }
            ears.forEach((name, ear) -> Lab.await(name + " noticing", 10, () -> !ear.isOpen));
            plug(lab, ears.keySet());
            ears.forEach((name, ear) -> Lab.await("the truth from " + name + " again", 30, ear::hasTheTruth));
        }
    }

    private static List<Process> plug(Lab lab, Set<String> names) throws IOException {
        var cables = new ArrayList<Process>();
        for (String name : names) {
            cables.add(lab.cable(name));
        }
        return cables;
    }
}
