package org.taud.cli.slr;

import java.util.List;
import org.taud.cli.console.Console;
import org.taud.formats.table.TableWriter;
import org.taud.models.troposphere.OpticalTroposphere;

/** Residuals as CSV. */
final class ResidualTable {
    private static final List<String> COLUMNS = List.of(
            "time,station,azimuth_deg,elevation_deg,troposphere_m,residual_m,target,wavelength_nm,range_m,mapping"
                    .split(","));

    private final TableWriter table;
    private boolean hasHeader;

    ResidualTable(Console console) {
        table = new TableWriter(console.out());
    }

    void take(Residual residual) {
        if (!hasHeader) {
            hasHeader = true;
            table.write(COLUMNS);
        }
        OpticalTroposphere troposphere = residual.colour().troposphere();
        table.write(List.of(
                residual.firing().toString(),
                residual.pass().station(),
                TableWriter.number(residual.azimuthDeg()),
                TableWriter.number(residual.elevationDeg()),
                TableWriter.number(residual.troposphereM()),
                TableWriter.number(residual.residualM()),
                residual.pass().target(),
                TableWriter.number(troposphere.wavelengthNm()),
                TableWriter.number(residual.rangeM()),
                Double.isNaN(residual.troposphereM())
                        ? ""
                        : troposphere.mapping().toString()));
    }
}
