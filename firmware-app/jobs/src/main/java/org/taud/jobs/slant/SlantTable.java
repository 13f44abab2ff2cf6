package org.taud.jobs.slant;

import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.taud.formats.table.ResultTable;
import org.taud.formats.table.Row;
import org.taud.jobs.Reporter;
import org.taud.models.troposphere.Troposphere;
import org.taud.service.config.OpticalModel;

/** Appends the delays to each row of a table. */
public final class SlantTable {
    private final ResultTable table;
    private final OpticalModel opticalModel;

    public SlantTable(OpticalModel opticalModel, Writer out, Reporter reporter) {
        table = new ResultTable(out, reporter::report, List.of("zhd_m", "zwd_m", "zenith_m", "slant_m"));
        this.opticalModel = opticalModel;
    }

    /** Returns whether every row had a result. */
    public boolean convert(String file) throws IOException {
        return table.convert(file, SlantJob.COLUMNS, SlantJob.REQUIRED_COLUMNS, this::results);
    }

    private DoubleStream results(Row row) {
        SlantJob.Result result = new SlantJob(new RowInputs(row), opticalModel).solve();
        if (row.isShort()) {
            table.warn(row, "fewer cells than the header has; the last ones are taken as empty");
        }
        table.warn(row, result.slant().caveat());
        Troposphere model = result.troposphere();
        return DoubleStream.of(
                model.zhdM(), model.zwdM(), model.zenithM(), result.slant().delayM());
    }

    private record RowInputs(Row row) implements SlantInputs {

        @Override
        public OptionalDouble number(String name) {
            return row.number(name);
        }

        @Override
        public Optional<Instant> time() {
            return row.time("time");
        }

        @Override
        public boolean refracted() {
            return row.flag("refracted");
        }

        @Override
        public String label(String name) {
            return name;
        }

        @Override
        public RuntimeException error(String message) {
            return row.error(message);
        }

        @Override
        public RuntimeException missing(String name, String because) {
            return row.error(name + " is missing" + because);
        }
    }
}
