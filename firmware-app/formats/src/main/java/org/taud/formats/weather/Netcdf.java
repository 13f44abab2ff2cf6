package org.taud.formats.weather;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** What the old and the new layout of netCDF have in common. */
interface Netcdf {
    /** An array of numbers, with what is said about it. */
    interface Variable {
        List<String> dimensions() throws IOException;

        int[] shape();

        Optional<String> text(String attribute) throws IOException;

        OptionalDouble number(String attribute) throws IOException;

        /** A block of it as it is stored, with the last index running fastest. */
        double[] read(int[] first, int[] counts) throws IOException;
    }

    Optional<Variable> variable(String name) throws IOException;
}
