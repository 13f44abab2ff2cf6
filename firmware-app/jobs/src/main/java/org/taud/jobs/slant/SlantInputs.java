package org.taud.jobs.slant;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;

/** The inputs of one slant, by the names of their columns. They come from a row of a table, or from flags. */
public interface SlantInputs {
    OptionalDouble number(String name);

    Optional<Instant> time();

    /** Returns whether the elevation includes refraction, as a mount reports it. */
    boolean refracted();

    /** Returns what the user calls this input. */
    String label(String name);

    /** Makes the exception for a value that cannot be used. */
    RuntimeException error(String message);

    /** Makes the exception for an input that is absent. The reason is empty, or begins with a colon. */
    RuntimeException missing(String name, String because);
}
