package org.taud.jobs.slr;

import java.io.Writer;
import java.util.List;
import java.util.function.Consumer;
import org.taud.formats.table.TableWriter;
import org.taud.models.internal.ranging.RangeResidual;
import org.taud.models.troposphere.OpticalTroposphere;

/** Writes residuals as CSV. Without a residual it writes nothing, not even the header. */
public final class ResidualTable implements Consumer<Residual> {
    private static final List<String> COLUMNS = List.of(
            "time,station,azimuth_deg,elevation_deg,troposphere_m,residual_m,target,wavelength_nm,range_m,mapping"
                    .split(","));

    private final TableWriter table;
    private boolean hasHeader;

    public ResidualTable(Writer out) {
        table = new TableWriter(out);
    }

    @Override
    public void accept(Residual residual) {
        if (!hasHeader) {
            hasHeader = true;
            table.write(COLUMNS);
        }
        RangeResidual range = residual.range();
        OpticalTroposphere troposphere = residual.colour().troposphere();
        table.write(List.of(
                residual.firing().toString(),
                residual.pass().station(),
                TableWriter.number(range.azimuthDeg()),
                TableWriter.number(range.elevationDeg()),
                TableWriter.number(range.troposphereM()),
                TableWriter.number(range.residualM()),
                residual.pass().target(),
                TableWriter.number(troposphere.wavelengthNm()),
                TableWriter.number(range.rangeM()),
                Double.isNaN(range.troposphereM()) ? "" : troposphere.mapping().toString()));
    }
}
