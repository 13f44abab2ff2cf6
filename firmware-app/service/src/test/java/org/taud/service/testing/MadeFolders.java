package org.taud.service.testing;

import java.io.IOException;
import java.nio.file.Path;
import org.taud.formats.testing.Made;
import org.taud.testing.Configs;

/** Fills the watched folders of a station with a laser and a dish, for the first two hours from {@link Made#START}. */
public final class MadeFolders {
    /** The two telescopes. The laser's target is {@code sat}, and the dish's is {@code probe}. */
    public static final String TELESCOPES = Configs.TELESCOPES_WITH_FOLDERS + "targets_dir = \"orbits\"\n";

    private MadeFolders() {}

    public static void fill(Path folder) throws IOException {
        Made.cpf(folder.resolve("targets/sat.cpf"), "sat", Made.START.minusSeconds(3600), 48, 0);
        Made.product(
                folder.resolve("laser/pmf.csv"),
                Made.START.minusSeconds(60),
                7200,
                "0.00125,0.0028,0.06,1,1",
                "0.00126,0.0029,0.061,2,2");
        Made.file(folder.resolve("dish/a.vmf1_r"), Made.vmf1Rows("DISH"));
        Made.finals(folder.resolve("orbits/finals"), 61_463, 5, 0);
        Made.oem(folder.resolve("orbits/probe.oem"), "probe", 4e5, Made.START, -10, 120);
    }
}
