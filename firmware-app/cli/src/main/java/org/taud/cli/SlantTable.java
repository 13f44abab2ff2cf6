package org.taud.cli;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.taud.cli.console.Console;
import org.taud.formats.BadInputException;
import org.taud.formats.UserFile;
import org.taud.formats.table.Row;
import org.taud.formats.table.TableReader;
import org.taud.formats.table.TableWriter;
import org.taud.models.troposphere.Troposphere;
import org.taud.service.config.OpticalModel;

/** Appends the delays to each row of a table. A bad row keeps its place, with empty results. */
final class SlantTable {
    private static final List<String> RESULTS = List.of("zhd_m", "zwd_m", "zenith_m", "slant_m");
    private static final int MESSAGES_SHOWN = 20;

    private final Console console;
    private final OpticalModel opticalModel;
    private long errors;
    private long warnings;

    SlantTable(Console console, OpticalModel opticalModel) {
        this.opticalModel = opticalModel;
        this.console = console;
    }

    /** Returns whether every row had a result. */
    boolean convert(String file) throws IOException {
        var out = new TableWriter(console.out());
        try (var table = new TableReader(UserFile.label(file), UserFile.text(file), SlantInputs.ALL)) {
            table.require(SlantInputs.REQUIRED);
            List<String> columns = table.columns();
            out.write(withResults(columns, columns, RESULTS));
            for (Row row = table.next(); row != null; row = table.next()) {
                List<String> results = results(row);
                out.write(withResults(columns, row.cells(), results));
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(UserFile.label(file), e);
        } finally {
            out.flush();
        }
        if (warnings > MESSAGES_SHOWN) {
            console.tell((warnings - MESSAGES_SHOWN) + " more warnings");
        }
        if (errors > 0) {
            console.tell(errors + (errors == 1 ? " row has" : " rows have") + " no result");
        }
        return errors == 0;
    }

    private List<String> results(Row row) {
        try {
            row.requireShape();
            SlantInputs.Answer answer = new RowInputs(row, opticalModel).solve();
            if (row.isShort()) {
                warn(row, "fewer cells than the header has; the last ones are taken as empty");
            }
            warn(row, answer.slant().caveat());
            Troposphere model = answer.troposphere();
            return DoubleStream.of(
                            model.zhdM(),
                            model.zwdM(),
                            model.zenithM(),
                            answer.slant().delayM())
                    .mapToObj(TableWriter::number)
                    .toList();
        } catch (BadInputException e) {
            if (++errors <= MESSAGES_SHOWN) {
                console.tell(String.valueOf(e.getMessage()));
            }
            return Collections.nCopies(RESULTS.size(), "");
        }
    }

    private void warn(Row row, @Nullable String warning) {
        if (warning != null && ++warnings <= MESSAGES_SHOWN) {
            console.tell(row.placed("warning: " + warning));
        }
    }

    /** Results of an earlier run make way, so that a reader who finds columns by name gets the new ones. */
    private static List<String> withResults(List<String> columns, List<String> cells, List<String> results) {
        var all = new ArrayList<String>();
        for (int i = 0; i < columns.size(); i++) {
            if (!RESULTS.contains(columns.get(i))) {
                all.add(cells.get(i));
            }
        }
        all.addAll(results);
        return all;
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
