package org.taud.formats.weather;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.taud.formats.Words;

/** Reads netCDF-4, which is HDF5, through jhdf. */
final class HdfNetcdf implements Netcdf, Closeable {
    /** A chunk is decompressed as a whole. Chunks from the Climate Data Store have up to 5 million values. */
    private static final long MAX_VALUES_IN_CHUNK = 16_000_000;

    private final HdfFile file;

    HdfNetcdf(Path path) throws IOException {
        file = guarded(() -> new HdfFile(path));
    }

    @Override
    public Optional<Variable> variable(String name) throws IOException {
        return guarded(() -> file.getChild(name) instanceof Dataset dataset
                ? Optional.of(new Stored(dataset, dataset.getDimensions()))
                : Optional.empty());
    }

    @Override
    public void close() {
        file.close();
    }

    /** Converts the many unchecked exceptions with which jhdf reports a damaged file to an {@link IOException}. */
    private static <T> T guarded(Supplier<T> call) throws IOException {
        try {
            return call.get();
        } catch (RuntimeException | LinkageError e) {
            throw new IOException(
                    "it is netCDF-4 that is damaged, cut short, or packed in a rare way ("
                            + Words.quote(String.valueOf(e.getMessage())) + ")",
                    e);
        }
    }

    /** Passes on the elements of an array of any depth, in order. */
    private static void flatten(Object data, Consumer<Object> consumer) {
        if (!data.getClass().isArray()) {
            consumer.accept(data);
            return;
        }
        for (int i = 0; i < Array.getLength(data); i++) {
            flatten(Array.get(data, i), consumer);
        }
    }

    private final class Stored implements Variable {
        private final Dataset dataset;
        private final int[] shape;

        Stored(Dataset dataset, int[] shape) {
            this.dataset = dataset;
            this.shape = shape.clone();
        }

        /** HDF5 lists dimensions by the addresses of their coordinate variables. A coordinate variable has no list. */
        @Override
        public List<String> dimensions() throws IOException {
            List<Object> addresses = attribute("DIMENSION_LIST");
            return addresses.isEmpty() && shape.length == 1
                    ? List.of(dataset.getName())
                    : guarded(() -> addresses.stream()
                            .flatMap(address -> file.getChildren().values().stream()
                                    .filter(node -> address.equals(node.getAddress()))
                                    .map(Node::getName))
                            .toList());
        }

        @Override
        public int[] shape() {
            return shape.clone();
        }

        @Override
        public Optional<String> text(String name) throws IOException {
            return attribute(name).stream()
                    .filter(String.class::isInstance)
                    .map(value -> value.toString().trim())
                    .findFirst();
        }

        @Override
        public OptionalDouble number(String name) throws IOException {
            return attribute(name).stream()
                    .filter(Number.class::isInstance)
                    .mapToDouble(value -> ((Number) value).doubleValue())
                    .findFirst();
        }

        @Override
        public double[] read(int[] first, int[] counts) throws IOException {
            return guarded(() -> {
                if (dataset instanceof ChunkedDataset chunked
                        && Arrays.stream(chunked.getChunkDimensions())
                                        .asLongStream()
                                        .reduce(1, Math::multiplyExact)
                                > MAX_VALUES_IN_CHUNK) {
                    throw new IllegalArgumentException("its chunks are too large; make them smaller with nccopy -c");
                }
                DoubleBuffer values =
                        DoubleBuffer.allocate(Arrays.stream(counts).reduce(1, Math::multiplyExact));
                Object block = Arrays.equals(counts, shape)
                        ? dataset.getData()
                        : dataset.getData(Arrays.stream(first).asLongStream().toArray(), counts);
                flatten(block, value -> values.put(((Number) value).doubleValue()));
                return values.array();
            });
        }

        private List<Object> attribute(String name) throws IOException {
            return guarded(() -> {
                var values = new ArrayList<>();
                Attribute attribute = dataset.getAttribute(name);
                if (attribute != null && !attribute.isEmpty()) {
                    flatten(attribute.getData(), values::add);
                }
                return values;
            });
        }
    }
}
