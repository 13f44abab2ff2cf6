package org.taud.formats.weather;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.taud.models.raytrace.Lattice;
import org.taud.models.raytrace.Level;

/** Finds the fields of a GRIB2 file that ray tracing needs. Of the other fields only the headers are read. */
final class Grib {
    private static final int INDICATOR_LENGTH = 16;
    private static final int END_LENGTH = "7777".length();
    private static final int GRIB = 0x47524942;
    private static final int END = 0x37373737;

    /** How much of each section is read at first. It covers every template that is supported. */
    private static final int HEAD_LENGTH = 80;

    private static final int ISOBARIC = 100;
    private static final int MISSING = 255;
    private static final int NORTHWARDS = 0x40;

    /** The position of a section, and its first octets. */
    private record Section(long offset, long length, Octets head) {}

    private final String label;
    private final BinaryFile file;

    /** The latest section of each number. A message may hold several fields, which share the earlier sections. */
    private final Map<Integer, Section> sections = new HashMap<>();

    Grib(String label, BinaryFile file) {
        this.label = label;
        this.file = file;
    }

    void forEachField(Consumer<GridField> consumer) throws IOException {
        for (long at = 0; at < file.size(); ) {
            // Some producers pad a message with zeros.
            at += file.read(at, 1).get() == 0 ? 1 : readMessage(at, consumer);
        }
    }

    /** Reads one message, and returns its length. */
    private long readMessage(long start, Consumer<GridField> consumer) throws IOException {
        ByteBuffer indicator = file.read(start, INDICATOR_LENGTH);
        if (indicator.getInt(0) != GRIB) {
            throw new IOException("what follows byte " + start + " is not GRIB");
        }
        if (indicator.get(7) != 2) {
            throw new IOException("it is GRIB of edition " + indicator.get(7)
                    + "; convert it with ecCodes: grib_set -s edition=2 IN OUT");
        }
        long end = start + indicator.getLong(8) - END_LENGTH;
        if (end < start + INDICATOR_LENGTH || file.read(end, END_LENGTH).getInt() != END) {
            throw Octets.damaged();
        }
        sections.clear();
        for (long at = start + INDICATOR_LENGTH; at < end; ) {
            var head = new Octets(file.read(at, Math.min(HEAD_LENGTH, end - at)));
            var section = new Section(at, head.unsigned(1, 4), head);
            if (section.length < 5 || at + section.length > end) {
                throw Octets.damaged();
            }
            // In the bitmap section, indicator 254 means that the previous bitmap applies.
            if (head.u8(5) != 6 || head.u8(6) != 254) {
                sections.put(head.u8(5), section);
            }
            if (head.u8(5) == 7 && indicator.get(6) == 0) {
                field().ifPresent(consumer);
            }
            at += section.length;
        }
        return end + END_LENGTH - start;
    }

    /** The current field, if it is one of the needed quantities, at one instant and on one pressure level. */
    private Optional<GridField> field() throws IOException {
        Octets product = section(4).head;
        int parameter = (int) product.unsigned(10, 2);
        Optional<GridField.Kind> kind = Optional.ofNullable(
                switch (parameter) {
                    case 0x0000 -> GridField.Kind.TEMPERATURE;
                    case 0x0100 -> GridField.Kind.SPECIFIC_HUMIDITY;
                    case 0x0101 -> GridField.Kind.RELATIVE_HUMIDITY;
                    case 0x0304, 0x0305 -> GridField.Kind.HEIGHT;
                    default -> null;
                });
        if (kind.isEmpty() || product.unsigned(8, 2) != 0 || product.u8(23) != ISOBARIC || product.u8(29) != MISSING) {
            return Optional.empty();
        }
        double pressureHpa = BigDecimal.valueOf(product.unsigned(25, 4), (int) product.signed(24, 1) + 2)
                .doubleValue();
        if (!(pressureHpa >= 1e-4 && pressureHpa <= 1100)) {
            throw Octets.damaged();
        }
        Instant run = run(section(1).head);
        Lattice lattice = lattice(section(3).head);
        GridField.Values values = values(lattice, parameter == 0x0304 ? 1 / Level.G0_M_PER_S2 : 1);
        return Optional.of(new GridField(
                label,
                run,
                run.plusSeconds(product.signed(19, 4) * unitS(product.u8(18))),
                kind.get(),
                pressureHpa,
                lattice,
                values));
    }

    private GridField.Values values(Lattice lattice, double factor) throws IOException {
        var packing = new GribPacking(section(5).head, lattice.rows() * lattice.columns());
        boolean isNorthFirst = (section(3).head.u8(72) & NORTHWARDS) == 0;
        Section bitmap = section(6);
        Section data = section(7);
        if (bitmap.head.u8(6) != MISSING && bitmap.head.u8(6) != 0) {
            throw Octets.damaged();
        }
        // Only these positions are kept until the values are needed.
        long bitmapAt = bitmap.offset + 6;
        long bitmapLength = bitmap.head.u8(6) == MISSING ? 0 : bitmap.length - 6;
        long dataAt = data.offset + 5;
        long dataLength = data.length - 5;
        return (first, count) -> {
            float[] all = packing.unpack(file.read(dataAt, dataLength), file.read(bitmapAt, bitmapLength), factor);
            int from = (isNorthFirst ? lattice.rows() - first - count : first) * lattice.columns();
            float[] rows = Arrays.copyOfRange(all, from, from + count * lattice.columns());
            return isNorthFirst ? GridField.southFirst(rows, lattice.columns()) : rows;
        };
    }

    /** Reads grid template 3.0, whose angles are in millionths of a degree. */
    private static Lattice lattice(Octets grid) throws IOException {
        long basicAngle = grid.unsigned(13, 2) == 0 ? grid.unsigned(39, 4) : 1;
        if ((basicAngle != 0 && basicAngle != 0xffff_ffffL) || grid.u8(11) != 0 || (grid.u8(72) & ~NORTHWARDS) != 0) {
            throw new IOException(
                    "its grid (template 3." + grid.unsigned(13, 2)
                            + ") is not one of even latitudes and longitudes, row by row from the west; convert it with CDO: cdo remapbil,global_0.25 IN OUT");
        }
        long columns = grid.unsigned(31, 4);
        long rows = grid.unsigned(35, 4);
        if (columns > GridField.MAX_NODES || rows > GridField.MAX_NODES || rows * columns > GridField.MAX_NODES) {
            throw new IOException("its grid is over the limit of " + GridField.MAX_NODES + " nodes");
        }
        long firstLatitude = grid.signed(47, 4);
        long lastLatitude = grid.signed(56, 4);
        long width = grid.signed(60, 4) - grid.signed(51, 4);
        if ((lastLatitude > firstLatitude) != ((grid.u8(72) & NORTHWARDS) != 0) && rows > 1) {
            throw Octets.damaged();
        }
        try {
            return new Lattice(
                    Math.min(firstLatitude, lastLatitude) / 1e6,
                    Math.abs(lastLatitude - firstLatitude) / 1e6 / (double) (rows - 1),
                    (int) rows,
                    grid.signed(51, 4) / 1e6,
                    (width > 0 ? width : width + 360_000_000) / 1e6 / (double) (columns - 1),
                    (int) columns);
        } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static Instant run(Octets identification) throws IOException {
        try {
            return LocalDateTime.of(
                            (int) identification.unsigned(13, 2),
                            identification.u8(15),
                            identification.u8(16),
                            identification.u8(17),
                            identification.u8(18),
                            identification.u8(19))
                    .toInstant(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            throw new IOException("a GRIB message has an impossible date", e);
        }
    }

    /** The length of a time unit from code table 4.4. */
    private static long unitS(int code) throws IOException {
        return switch (code) {
            case 0 -> 60;
            case 1 -> 3600;
            case 2 -> 24 * 3600;
            case 10 -> 3 * 3600;
            case 11 -> 6 * 3600;
            case 12 -> 12 * 3600;
            case 13 -> 1;
            default -> throw Octets.damaged();
        };
    }

    private Section section(int number) throws IOException {
        Section section = sections.get(number);
        if (section == null) {
            throw Octets.damaged();
        }
        return section;
    }
}
