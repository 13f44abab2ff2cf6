package org.taud.cli;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.taud.cli.console.Console;
import org.taud.cli.console.ResultTable;
import org.taud.formats.table.Row;
import org.taud.models.troposphere.Troposphere;
import org.taud.service.config.OpticalModel;

/** Appends the delays to each row of a table. */
final class SlantTable {
    private final ResultTable table;
    private final OpticalModel opticalModel;

    SlantTable(Console console, OpticalModel opticalModel) {
        table = new ResultTable(console, List.of("zhd_m", "zwd_m", "zenith_m", "slant_m"));
        this.opticalModel = opticalModel;
    }

    /** Returns whether every row had a result. */
    boolean convert(String file) throws IOException {
        return table.convert(file, SlantInputs.ALL, SlantInputs.REQUIRED, this::results);
    }

    private DoubleStream results(Row row) {
        SlantInputs.Answer answer = new RowInputs(row, opticalModel).solve();
        if (row.isShort()) {
            table.warn(row, "fewer cells than the header has; the last ones are taken as empty");
        }
        table.warn(row, answer.slant().caveat());
        Troposphere model = answer.troposphere();
        return DoubleStream.of(
                model.zhdM(), model.zwdM(), model.zenithM(), answer.slant().delayM());
    }

    private static final class RowInputs extends SlantInputs {
        private final Row row;

        RowInputs(Row row, OpticalModel model) {
            super(model);
            this.row = row;
        }

        @Override
        OptionalDouble number(String name) {
            return row.number(name);
        }

        @Override
        Optional<Instant> time() {
            return row.time("time");
        }

        @Override
        boolean refracted() {
            return row.flag("refracted");
        }

        @Override
        String label(String name) {
            return name;
        }

        @Override
        RuntimeException error(String message) {
            return row.error(message);
        }

        @Override
        RuntimeException missing(String name, String because) {
            return row.error(name + " is missing" + because);
        }
    }
}
