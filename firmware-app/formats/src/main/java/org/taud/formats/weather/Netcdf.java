package org.taud.formats.weather;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The common interface of netCDF-3 and netCDF-4 files. */
interface Netcdf {
    /** An array of numbers with its attributes. */
    interface Variable {
        List<String> dimensions() throws IOException;

        int[] shape();

        Optional<String> text(String attribute) throws IOException;

        OptionalDouble number(String attribute) throws IOException;

        /** Reads a block of the values as they are stored, with the last index varying fastest. */
        double[] read(int[] first, int[] counts) throws IOException;
    }

    Optional<Variable> variable(String name) throws IOException;
}
