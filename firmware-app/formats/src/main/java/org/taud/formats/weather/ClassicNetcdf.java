package org.taud.formats.weather;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads netCDF-3, with offsets of 32 or 64 bits. */
final class ClassicNetcdf implements Netcdf {
    private static final int MAX_HEADER_BYTES = 4 << 20;

    /** The size of each type, indexed by its number. Types 1 to 6 are byte, char, short, int, float and double. */
    private static final List<Integer> TYPE_BYTES = List.of(0, 1, 1, 2, 4, 4, 8);

    private static final int CHAR = 2;

    /** A dimension. The length is 0 for the unlimited (record) dimension. */
    private record Dimension(String name, int length) {}

    private record Attribute(int type, ByteBuffer values) {}

    private final BinaryFile file;
    private final ByteBuffer header;
    private final List<Dimension> dimensions = new ArrayList<>();
    private final Map<String, Stored> variables = new HashMap<>();
    private int records;
    private long recordBytes;

    ClassicNetcdf(BinaryFile file) throws IOException {
        this.file = file;
        header = file.read(0, Math.min(file.size(), MAX_HEADER_BYTES));
        try {
            readHeader();
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ArithmeticException e) {
            throw new IOException("its netCDF header is damaged or cut short", e);
        }
    }

    @Override
    public Optional<Variable> variable(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    private void readHeader() throws IOException {
        int version = header.getInt() & 0xff;
        if (version != 1 && version != 2) {
            throw new IOException(
                    "it is netCDF of the kind CDF-" + version + "; convert it with: nccopy -k nc4 IN OUT");
        }
        records = count();
        for (int i = listLength(); i > 0; i--) {
            dimensions.add(new Dimension(name(), count()));
        }
        attributes();
        for (int i = listLength(); i > 0; i--) {
            variables.put(name(), new Stored(version == 2));
        }
        // Each variable's part of a record is padded to four bytes, unless it is the only record variable.
        List<Stored> recordVariables =
                variables.values().stream().filter(Stored::isRecordVariable).toList();
        recordBytes = recordVariables.stream()
                .mapToLong(variable -> recordVariables.size() == 1 ? variable.bytes() : (variable.bytes() + 3) & ~3)
                .sum();
        for (Stored variable : variables.values()) {
            if (variable.begin
                            + variable.bytes()
                            + (variable.isRecordVariable() ? Math.multiplyExact(records - 1L, recordBytes) : 0)
                    > file.size()) {
                throw new EOFException();
            }
        }
    }

    private Map<String, Attribute> attributes() {
        var attributes = new HashMap<String, Attribute>();
        for (int i = listLength(); i > 0; i--) {
            String name = name();
            int type = header.getInt();
            attributes.put(name, new Attribute(type, padded(Math.multiplyExact(count(), TYPE_BYTES.get(type)))));
        }
        return attributes;
    }

    private int listLength() {
        header.getInt(); // skips the tag that gives the kind of list
        return count();
    }

    private int count() {
        int count = header.getInt();
        if (count < 0) {
            throw new IllegalArgumentException("a negative count");
        }
        return count;
    }

    private String name() {
        return UTF_8.decode(padded(count())).toString();
    }

    private ByteBuffer padded(int length) {
        ByteBuffer bytes = header.slice(header.position(), length);
        header.position(header.position() + ((length + 3) & ~3));
        return bytes;
    }

    private static double next(ByteBuffer values, int type) {
        return switch (type) {
            case 3 -> values.getShort();
            case 4 -> values.getInt();
            case 5 -> values.getFloat();
            case 6 -> values.getDouble();
            default -> values.get();
        };
    }

    private final class Stored implements Variable {
        private final List<Dimension> ownDimensions = new ArrayList<>();
        private final Map<String, Attribute> attributes;
        private final int type;
        private final long begin;

        Stored(boolean hasLongOffset) {
            for (int i = count(); i > 0; i--) {
                ownDimensions.add(dimensions.get(header.getInt()));
            }
            attributes = attributes();
            type = Objects.checkIndex(header.getInt() - 1, TYPE_BYTES.size() - 1) + 1;
            header.getInt(); // skips vsize, which is wrong for a large variable
            begin = hasLongOffset ? header.getLong() : header.getInt();
        }

        @Override
        public List<String> dimensions() {
            return ownDimensions.stream().map(Dimension::name).toList();
        }

        @Override
        public int[] shape() {
            return ownDimensions.stream()
                    .mapToInt(dimension -> dimension.length == 0 ? records : dimension.length)
                    .toArray();
        }

        @Override
        public Optional<String> text(String name) {
            return Optional.ofNullable(attributes.get(name))
                    .filter(attribute -> attribute.type == CHAR)
                    .map(attribute -> UTF_8.decode(attribute.values.duplicate())
                            .toString()
                            .trim());
        }

        @Override
        public OptionalDouble number(String name) {
            Attribute attribute = attributes.get(name);
            return attribute == null || attribute.type == CHAR || !attribute.values.hasRemaining()
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(next(attribute.values.duplicate(), attribute.type));
        }

        @Override
        public double[] read(int[] first, int[] counts) throws IOException {
            double[] values = new double[Arrays.stream(counts).reduce(1, Math::multiplyExact)];
            // Values along the last dimension are contiguous, unless that is the record dimension.
            int run = isRecordVariable() && counts.length == 1 ? 1 : counts[counts.length - 1];
            for (int done = 0; done < values.length; ) {
                ByteBuffer piece = file.read(offset(first, counts, done), (long) run * TYPE_BYTES.get(type));
                while (piece.hasRemaining()) {
                    values[done++] = next(piece, type);
                }
            }
            return values;
        }

        /** The file offset of the value with this index in the block. */
        private long offset(int[] first, int[] counts, int number) {
            long offset = begin;
            long stride = TYPE_BYTES.get(type);
            for (int axis = counts.length - 1, rest = number; axis >= 0; rest /= counts[axis--]) {
                offset +=
                        (first[axis] + rest % counts[axis]) * (axis == 0 && isRecordVariable() ? recordBytes : stride);
                stride *= ownDimensions.get(axis).length;
            }
            return offset;
        }

        private boolean isRecordVariable() {
            return !ownDimensions.isEmpty() && ownDimensions.get(0).length == 0;
        }

        /** The size of the variable, or of one record of it if it is a record variable. */
        private long bytes() {
            return ownDimensions.stream()
                    .skip(isRecordVariable() ? 1 : 0)
                    .mapToLong(Dimension::length)
                    .reduce(TYPE_BYTES.get(type), Math::multiplyExact);
        }
    }
}
